import { printable } from "../../../campaign/fault.ts";
import { diagnosticWords as words } from "../../../wording/index.ts";
import { UNKNOWN_NAME } from "../../messages.ts";
import type { Check } from "../check.ts";

const PLAIN_WORDS: [RegExp, (found: string) => string][] = [
  [UNKNOWN_NAME, words.unknownName],
  [/^expected (?:'[,)]' or )?'([;)\]}])'/, words.expected],
  [/^(\S+): No such file|^'(.+)' file not found/, words.noHeader],
];

function describe(error: string): string {
  for (const [pattern, say] of PLAIN_WORDS) {
    const [whole, one, other] = pattern.exec(error) ?? [];
    if (whole) return say(printable(one ?? other));
  }
  return words.compilerStops(printable(error.slice(0, 200)));
}

/** Only the first error: the later ones often follow from it. */
export const compileError: Check = {
  code: "compile-error",
  find: ({ complaints, finding }) => {
    const first = complaints.find(({ isError }) => isError);
    return finding?.verdict === "compile-error" && first?.places[0]
      ? [{ line: first.places[0].line, message: describe(first.text) }]
      : [];
  },
};

export const syntaxError: Check = {
  code: "compile-error",
  languages: ["python", "javascript"],
  find: ({ messages, finding }) => {
    const [, line] = /(?:", line |\.[cm]?js:)(\d+)/.exec(messages) ?? [];
    const [error] = /^(?:Syntax|Indentation|Tab)Error: .{0,200}/m.exec(messages) ?? [];
    return finding?.verdict === "compile-error" && line && error
      ? [{ line: Number(line), message: words.compilerStops(printable(error)) }]
      : [];
  },
};
