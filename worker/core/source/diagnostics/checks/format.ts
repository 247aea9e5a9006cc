import { diagnosticWords as words } from "../../../wording/index.ts";
import type { Check } from "../check.ts";

const MISMATCH =
  /format (?:'%\S*' expects argument of|specifies) type (.+?),? but (?:the )?argument (?:\d+ )?has type (.+?)(?: \[-W.*)?$/;
const TOO_FEW = /expects a matching|more '%' conversions than/;

/** How each type is printed, and how it is read. */
const FORMATS: Record<string, [printed: string, read: string]> = {
  int: ["%d", "%d"],
  "long long": ["%lld", "%lld"],
  float: ["%f", "%f"],
  double: ["%f", "%lf"],
  "long double": ["%Lf", "%Lf"],
};

/** A compiler's name for a type, as far as it matters to a format on a contest's machine. */
function typeIn(description: string): { name?: string; isPointer: boolean } {
  const real = description.split("aka ").at(-1) ?? "";
  const [floating] = /long double|double|float/.exec(real) ?? [];
  const whole = /\blong\b/.test(real) ? "long long" : /\bint\b/.test(real) ? "int" : undefined;
  return { name: floating ?? whole, isPointer: real.includes("*") };
}

export const format: Check = {
  code: "format",
  find: ({ complaints }) =>
    complaints.flatMap(({ text, places: [place] }) => {
      if (!place) return [];
      const { line } = place;
      if (TOO_FEW.test(text)) return [{ line, message: words.formatTooFew }];
      const [wanted, given] = MISMATCH.exec(text)?.slice(1).map(typeIn) ?? [];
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
