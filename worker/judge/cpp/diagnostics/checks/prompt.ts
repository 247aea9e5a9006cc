import { excerpt } from "../../../../core/campaign/fault.ts";
import { diagnosticWords as words } from "../../../wording/index.ts";
import { headOf, spelled } from "../../tokens.ts";
import type { Check } from "../check.ts";

/** Words that the program prints to standard output, as its failing run shows. */
export const prompt: Check = {
  code: "prompt",
  find: ({ unfolded: code, finding }) =>
    code.flatMap(({ kind, text, line }, index) => {
      if (kind !== "string" || finding?.verdict !== "format-error") return [];
      const pieces = text
        .slice(1, -1)
        .split(/\\.|%[\d.]*[a-zA-Z]{1,3}/)
        .map((piece) => piece.trim());
      const said = pieces.find(
        (piece) =>
          /[\p{L}:=>?]/u.test(piece) && !/[¥￥]n/.test(piece) && finding.output.includes(piece),
      );
      const isPrinted = /\bcout <<|\b(?:printf|puts) \($/.test(
        said ? spelled(headOf(code, index)) : "",
      );
      return said && isPrinted ? [{ line, message: words.prompt(excerpt(said)) }] : [];
    }),
};
