import { printable } from "../../../../core/campaign/fault.ts";
import { diagnosticWords as words } from "../../../wording/index.ts";
import { lacksIn } from "../../headers/lacking.ts";
import type { Complaint } from "../../messages/complaints.ts";
import { scriptErrorIn } from "../../messages/kinds.ts";
import type { Check } from "../check.ts";

function describe({ kind, terms: [term], text }: Complaint, source: string): string {
  const lack = (kind === "unknown-name" || kind === "incomplete") && lacksIn(source)(term);
  if (lack) return words.needsHeader(term, lack.header);
  if (kind === "unknown-name") return words.unknownName(printable(term));
  if (kind === "expected-sign") return words.expected(term);
  if (kind === "no-header") return words.noHeader(printable(term));
  return words.compilerStops(printable(text.slice(0, 200)));
}

/** Only the first error: the later ones often follow from it. */
export const compileError: Check = {
  code: "compile-error",
  find: ({ firstError, source, code }) => {
    // Some libraries still declare `gets`, and then only the linker misses it.
    const gets = firstError?.terms[0] === "gets" && code.find(({ text }) => text === "gets");
    if (gets)
      return [{ line: firstError.places[0]?.line ?? gets.line, name: "gets", message: words.gets }];
    return firstError?.places[0]
      ? [{ line: firstError.places[0].line, message: describe(firstError, source.text) }]
      : [];
  },
};

export const syntaxError: Check = {
  code: "compile-error",
  languages: ["python", "javascript"],
  find: ({ messages, finding }) => {
    const error = finding?.verdict === "compile-error" && scriptErrorIn(messages);
    return error ? [{ line: error.line, message: words.compilerStops(printable(error.text)) }] : [];
  },
};
