import { diagnosticWords as words } from "../../../wording/index.ts";
import { lacksIn } from "../../headers/lacking.ts";
import type { Check } from "../check.ts";

/** A name that only some versions of GCC know without its header. */
export const header: Check = {
  code: "header",
  find: ({ complaints, source }) =>
    complaints.flatMap(({ kind, terms: [name], places: [place] }) => {
      const lack = kind === "doubtful-name" && lacksIn(source.text)(name);
      return lack
        ? [{ line: place.line, name, message: words.mayNeedHeader(name, lack.header) }]
        : [];
    }),
};
