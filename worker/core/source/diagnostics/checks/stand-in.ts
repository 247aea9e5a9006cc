import { diagnosticWords as words } from "../../../wording/index.ts";
import type { Check } from "../check.ts";

const ONLY_DECLARED =
  /(?:incomplete type|undefined (?:template|reference to|symbol:)|only declared:|aggregate|variable)[^\n]*?(?:atcoder|__gnu_pbds|__gnu_cxx|tr2)::(\w+)/;
const OURS = /election[\\/](?:atcoder|gnu)\.h|incomplete type|undefined/;

/** A real use of something that our stand-in for a library only declares. */
export const standIn: Check = {
  code: "stand-in",
  find: ({ messages, complaints, code, finding }) => {
    const first = complaints.find(({ isError }) => isError);
    const [, name] = ONLY_DECLARED.exec(first?.text ?? messages) ?? [];
    const line = first?.places[0]?.line ?? code.findLast(({ text }) => text === name)?.line;
    return finding?.verdict === "compile-error" && name && line && OURS.test(messages)
      ? [{ line, name, message: words.standIn(name) }]
      : [];
  },
};
