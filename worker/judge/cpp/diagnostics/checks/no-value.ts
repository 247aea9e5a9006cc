// Compilers miss many of these, each its own, and suspect right programs. So the text decides too.
import { diagnosticWords as words } from "../../../wording/index.ts";
import { blocksAround, headOf, partnerOf, spelled, type Token } from "../../tokens.ts";
import type { Check, Sighting } from "../check.ts";

const NUMBER_TYPE = /^(?:(?:unsigned|signed|long|int|double|float|ll|LL|ld|db|i64|int64_t) )+/;

/** The indices of the local numbers that are declared with no value. */
function unsetIn(code: Token[]): number[] {
  return code.flatMap(({ kind }, index) => {
    if (kind !== "word" || !/^[,;]$/.test(code[index + 1]?.text)) return [];
    const head = `${spelled(headOf(code, index))} `;
    const rest = head.replace(NUMBER_TYPE, "");
    const isDeclared = rest !== head && /^(?:\w+ (?:= [^()[\]<]+? )?, )*$/.test(rest);
    const [block] = isDeclared ? blocksAround(code, index) : [];
    const isLocal =
      block && !/\b(?:struct|class|union|namespace)\b/.test(spelled(headOf(code, block)));
    return isLocal ? [index] : [];
  });
}

/** Whether a mention only builds on the value that was there, or only reads it. */
function roleOf(code: Token[], index: number): "builds" | "reads" | "may-set" {
  const { text: name } = code[index];
  const [before, after] = [code[index - 1].text, code[index + 1]?.text ?? ""];
  const head = spelled(headOf(code, index));
  if (/^(?:[-+*/]=|\+\+|--)$/.test(after) || /^(?:\+\+|--)$/.test(before)) return "builds";
  if (/\b(?:ch[ek]*|ck)m(?:in|ax) \($/i.test(head)) return "builds";
  if (after === "=") {
    const end = code.findIndex(({ text }, at) => at > index && text === ";");
    const value = code.slice(index + 2, end);
    const isGuarded = /^if \([^|&]*\)$/.test(head) && head.split(" ").includes(name);
    const usesItself =
      value.some(({ text }) => text === name) && !value.some(({ text }) => text === "?");
    return isGuarded || usesItself ? "builds" : "may-set";
  }
  const isHandedOver = /^[(,]$/.test(before) && /^[),]$/.test(after);
  const isOnlyRead = /\b(?:min|max|fmin|fmax|printf)(?: < [\w ]+ >)? \(/.test(head);
  return before === "&" || before === ">>" || (isHandedOver && !isOnlyRead) || after === ":"
    ? "may-set"
    : "reads";
}

export const noValue: Check = {
  code: "no-value",
  find: ({ code, tokens, complaints }) =>
    unsetIn(code).flatMap((index): Sighting[] => {
      const { text: name, line } = code[index];
      const end = partnerOf(code, blocksAround(code, index)[0]);
      const mentions = [...code.keys()]
        .slice(index + 1, end)
        .filter((at) => code[at].text === name && !/^(?:\.|->|::)$/.test(code[at - 1].text));
      const roles = mentions.map((at) => roleOf(code, at));
      const isInMacro = tokens.some(({ text, directive }) => directive && text === name);
      const isNeverSet = !isInMacro && !roles.includes("may-set") && roles.includes("builds");
      const warned = complaints.find(
        ({ kind, terms, places }) =>
          kind === "no-value" &&
          terms[0] === name &&
          mentions.some((at) => code[at].line === places[0]?.line),
      );
      const use = warned?.places[0].line ?? (isNeverSet && code[mentions[0]].line);
      return use ? [{ line, name, message: words.noValue(name, use) }] : [];
    }),
};
