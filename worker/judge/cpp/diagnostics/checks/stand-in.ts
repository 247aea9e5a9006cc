import { diagnosticWords as words } from "../../../wording/index.ts";
import type { Check } from "../check.ts";

/** A real use of something that our stand-in for a library only declares. */
export const standIn: Check = {
  code: "stand-in",
  explainsError: true,
  find: ({ firstError, code }) => {
    if (firstError?.kind !== "only-declared") return [];
    const [name] = firstError.terms;
    const line = firstError.places[0]?.line ?? code.findLast(({ text }) => text === name)?.line;
    return line ? [{ line, name, message: words.standIn(name) }] : [];
  },
};
