import { diagnosticWords as words } from "../../../wording/index.ts";
import { pastingsIn } from "../../pasted.ts";
import { plainFormOf, straysIn } from "../../strays.ts";
import type { Check } from "../check.ts";

function describe(stray: string): string {
  const number = `U+${stray.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  const plain = plainFormOf(stray);
  if (stray === "\u3000") return words.fullWidthSpace(number);
  if (plain === " ") return words.oddSpace(number);
  if (plain === "" || /\p{C}/u.test(stray)) return words.invisible(number);
  if (plain === stray) return words.stray(stray, number);
  return (/[\uff01-\uff5e]/.test(stray) ? words.fullWidth : words.lookalike)(stray, number, plain);
}

export const character: Check = {
  code: "character",
  explainsError: true,
  find: ({ source, tokens, finding, complaints }) => {
    if (finding?.verdict !== "compile-error" || pastingsIn(source.text)[0]) return [];
    const blamed = complaints.flatMap(({ places }) => places.map(({ line }) => line));
    const strays = straysIn(tokens);
    // GCC takes some of them as part of a name, so one of them must be to blame.
    const isToBlame = strays.some(({ line }) => blamed.some((at) => at >= line && at <= line + 2));
    return isToBlame
      ? strays.map(({ line, character }) => ({ line, message: describe(character) }))
      : [];
  },
};

/** A Japanese keyboard on macOS types this for a backslash. */
export const yen: Check = {
  code: "yen-sign",
  find: ({ code, finding }) =>
    code
      .filter(({ kind, text }) => kind === "string" && /[¥￥]n/.test(text))
      .filter(() => /[¥￥]n/.test(finding?.output ?? ""))
      .map(({ line }) => ({ line, message: words.yen })),
};
