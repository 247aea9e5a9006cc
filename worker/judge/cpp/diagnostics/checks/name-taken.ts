import { diagnosticWords as words } from "../../../wording/index.ts";
import type { Check, Facts } from "../check.ts";

/** A declaration of one of these is only a syntax error to the compiler. */
const MACRO =
  /^(?:EOF|NULL|NAN|INFINITY|BUFSIZ|M_PI|M_E|(?:U?(?:INT|LONG|LLONG)|DBL|FLT|RAND|SIZE|NAME|LINE)_(?:MAX|MIN)|linux|unix)$/;

function takenName({ firstError, code }: Facts): string | undefined {
  if (firstError?.kind === "name-taken" && firstError.citesLibrary) return firstError.terms[0];
  if (firstError?.kind !== "expected-declaration") return undefined;
  return code.find(
    ({ text, start }, index) =>
      MACRO.test(text) &&
      /^[=,;[]$/.test(code[index + 1]?.text) &&
      firstError.places.some(({ offset }) => offset === start),
  )?.text;
}

/** The program declares a name that the standard library has. */
export const nameTaken: Check = {
  code: "name-taken",
  explainsError: true,
  find: (facts) => {
    const { code, complaints, firstError } = facts;
    const first = takenName(facts);
    const others = complaints.filter((each) => each !== firstError && each.isError);
    const names = first
      ? [first, ...others.map((other) => takenName({ ...facts, firstError: other }))]
      : [];
    return names.flatMap((name) => {
      const declared = code.find(
        ({ text }, index) =>
          text === name &&
          (code[index - 1]?.kind === "word" ||
            /^(?:[,*&>\]]|>>|\})$/.test(code[index - 1]?.text)) &&
          !/^(?:return|else)$/.test(code[index - 1].text),
      );
      return name && declared
        ? [{ line: declared.line, name, message: words.nameTaken(name) }]
        : [];
    });
  },
};
