import { diagnosticWords as words } from "../../../wording/index.ts";
import { includesIn } from "../../tokens.ts";
import type { Check } from "../check.ts";

/** C++ in a file that its name makes C. */
export const wrongLanguage: Check = {
  code: "wrong-language",
  languages: ["c"],
  explainsError: true,
  find: ({ source, tokens, code, finding }) => {
    const sign =
      includesIn(tokens, source.text).find(
        ({ name, isQuoted }) => !isQuoted && /^bits\/stdc|^\w+$/.test(name),
      ) ??
      code.find(
        ({ text }, index) =>
          text === "::" || (text === "using" && code[index + 1]?.text === "namespace"),
      );
    return sign && finding?.verdict === "compile-error"
      ? [{ line: sign.line, message: words.wrongLanguage }]
      : [];
  },
};
