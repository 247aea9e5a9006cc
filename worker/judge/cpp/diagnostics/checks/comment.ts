import { diagnosticWords as words } from "../../../wording/index.ts";
import type { Check } from "../check.ts";

/** A `//` comment that ends in a backslash, above a line that looks like code. */
export const comment: Check = {
  code: "comment",
  find: ({ tokens }) =>
    tokens
      .filter(({ text, isSkipped }) => text.startsWith("//") && !isSkipped)
      .flatMap(({ text, line }) => {
        const swallowed = text
          .split("\n")
          .findIndex((row, index) => index > 0 && /[;{})]\s*$|^\s*#\w/.test(row.split("//")[0]));
        return swallowed > 0 ? [{ line: line + swallowed - 1, message: words.comment }] : [];
      }),
};
