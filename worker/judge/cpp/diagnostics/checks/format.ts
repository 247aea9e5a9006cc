import { diagnosticWords as words } from "../../../wording/index.ts";
import { typeIn } from "../../messages/kinds.ts";
import type { Check } from "../check.ts";

/** How each type is printed, and how it is read. */
const FORMATS: Record<string, [printed: string, read: string]> = {
  int: ["%d", "%d"],
  "long long": ["%lld", "%lld"],
  float: ["%f", "%f"],
  double: ["%f", "%lf"],
  "long double": ["%Lf", "%Lf"],
};

export const format: Check = {
  code: "format",
  find: ({ complaints }) =>
    complaints.flatMap(({ kind, terms, places: [place] }) => {
      if (!place) return [];
      const { line } = place;
      if (kind === "format-too-few") return [{ line, message: words.formatTooFew }];
      const [wanted, given] = kind === "format" ? terms.map(typeIn) : [];
      if (!wanted?.name || !given.name) return [];
      if (wanted.isPointer && !given.isPointer) return [{ line, message: words.formatNoAddress }];
      const [printed, read] = FORMATS[given.name];
      // An integer of another width prints rightly as long as it is small.
      const fits = wanted.isPointer
        ? wanted.name === given.name
        : FORMATS[wanted.name][0].replace("ll", "") === printed.replace("ll", "");
      const right = wanted.isPointer ? read : printed;
      return fits || wanted.isPointer !== given.isPointer
        ? []
        : [{ line, name: right, message: words.format(wanted.name, given.name, right) }];
    }),
};
