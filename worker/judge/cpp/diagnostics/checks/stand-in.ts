import { diagnosticWords as words } from "../../../wording/index.ts";
import type { Check } from "../check.ts";

/** GCC adds these to `bitset`, and no header of ours can add a member to a class. */
const GNU_MEMBERS = /^_(?:Find_(?:first|next)|Unchecked_(?:set|reset|flip|test))$/;

/** A real use of something that our stand-in for a library only declares. */
export const standIn: Check = {
  code: "stand-in",
  explainsError: true,
  find: ({ firstError, code }) => {
    const [name = ""] = firstError?.terms ?? [];
    const isGnus =
      firstError?.kind === "unknown-name" && firstError.isClang && GNU_MEMBERS.test(name);
    if (firstError?.kind !== "only-declared" && !isGnus) return [];
    const line = firstError.places[0]?.line ?? code.findLast(({ text }) => text === name)?.line;
    return line ? [{ line, name, message: words[isGnus ? "gnuOnly" : "standIn"](name) }] : [];
  },
};
