import { diagnosticWords as words } from "../../../wording/index.ts";
import type { Check, Facts, Sighting } from "../check.ts";

const NAMES: Record<string, string> = { shift_jis: "Shift-JIS", gbk: "GBK" };

const nameOf = (encoding: string): string =>
  NAMES[encoding] ?? encoding.replace(/^utf-16.*/, "UTF-16");

/** The file's lines as a compiler that expects UTF-8 sees their ASCII. */
const rawLinesOf = (bytes: Uint8Array): string[] =>
  new TextDecoder("windows-1252").decode(bytes).split(/\r\n?|\n/);

/** In both code pages, the second byte of some characters is that of a backslash. */
function falseBackslashes({ source, tokens }: Facts, bytes: Uint8Array, name: string): Sighting[] {
  const lines = source.text.split("\n");
  const raw = rawLinesOf(bytes);
  const gains = (line: number, pattern: RegExp): boolean =>
    (raw[line - 1] ?? "").split(pattern).length > lines[line - 1].split(pattern).length;
  return tokens.flatMap(({ kind, text, line, isSkipped }) => {
    if (isSkipped) return [];
    if (
      text.startsWith("//") &&
      gains(line, /\\[ \t]*$/) &&
      /^\s*(?!\/\/)\S/.test(lines[line] ?? "")
    ) {
      return [{ line, message: words.encodingSkipsLine(name, text.trimEnd().slice(-1)) }];
    }
    const isBroken = kind === "string" && /[^ -~]"$/.test(text) && gains(line, /\\"/);
    return isBroken
      ? [{ line, message: words.encodingBreaksString(name, text.slice(-2, -1)) }]
      : [];
  });
}

export const encoding: Check = {
  code: "encoding",
  languages: ["c++", "c", "python", "javascript"],
  find: (facts) => {
    const { source, language, finding } = facts;
    if (!source.file || source.file.encoding === "utf-8") return [];
    const name = nameOf(source.file.encoding);
    if (language === "c++" || language === "c") {
      if (name === "UTF-16") return [{ line: 1, message: words.encodingRefused(name) }];
      return falseBackslashes(facts, source.file.bytes, name);
    }
    const lines = source.text.split("\n");
    const isDeclared = lines.slice(0, 2).some((line) => /^\s*#.*coding[:=]/.test(line));
    const isRefused = name === "UTF-16" || (language === "python" && !isDeclared);
    const line =
      Math.max(
        0,
        lines.findIndex((text) => /[^\t -~]/.test(text)),
      ) + 1;
    return isRefused && finding?.verdict === "compile-error"
      ? [{ line, message: words.encodingUnread(name) }]
      : [];
  },
};
