import { diagnosticWords as words } from "../../../wording/index.ts";
import { partnerOf } from "../../tokens.ts";
import type { Check } from "../check.ts";

/** The linker names a function and no line, so the line is that of its declaration. */
export const neverDefined: Check = {
  code: "never-defined",
  explainsError: true,
  find: ({ firstError, code }) => {
    const names = firstError?.kind === "undefined" ? firstError.terms : [];
    const name = names[0]?.split("::").at(-1);
    const declared = code.find(
      ({ text }, index) =>
        text === name &&
        /^(?!return$|else$)[\w>*&]+$/.test(code[index - 1]?.text) &&
        code[index + 1]?.text === "(" &&
        /^(?:;|const)$/.test(code[partnerOf(code, index + 1) + 1]?.text),
    );
    return declared && name
      ? [{ line: declared.line, name, message: words.neverDefined(name) }]
      : [];
  },
};
