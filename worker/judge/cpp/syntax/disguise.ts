// A parser knows nothing of macros, so those that change the grammar are put in disguise.
import type { Macro } from "../macros.ts";
import { blanked, type Splice, spliced } from "../text.ts";
import { isCode, spelled, type Token } from "../tokens.ts";

const TYPE_ARGUMENT = /^(?:(?:int|long|unsigned|double|float|char|bool) *)+(?=,)/;
/** A statement with its semicolon, or a keyword such as `register`. */
const UNPARSED = /^$|[;}]$|^(?:(?:register|inline|static|const|constexpr) ?)+$/;

export interface Disguise {
  /** Nothing but code, with an `if` for each loop macro. */
  text: string;
  /** Where a place in it lies in the real text. */
  placeOf: (offset: number) => number;
}

export function disguised(text: string, tokens: Token[], macros: Map<string, Macro>): Disguise {
  const code = tokens.filter(isCode);
  const blank = (token: Token): Splice => ({ ...token, text: blanked(token.text) });
  const masks = code.flatMap((token, index): Splice[] => {
    const macro = macros.get(token.text);
    if (!macro) return [];
    if (!macro.parameters && code[index + 1]?.text !== "(") {
      return macro.isLoop || UNPARSED.test(spelled(macro.body)) ? [blank(token)] : [];
    }
    if (macro.isDeclaration && code[index + 2]) {
      // A type cannot be an argument.
      const { start } = code[index + 2];
      const [type = ""] = TYPE_ARGUMENT.exec(text.slice(start, start + 40)) ?? [];
      return [{ start, end: start + type.length, text: "_".repeat(type.length) }];
    }
    return macro.isLoop ? [{ ...token, text: "if".padEnd(token.text.length) }] : [];
  });
  const masked = spliced(text, [...tokens.filter((token) => !isCode(token)).map(blank), ...masks]);
  // An `if` is longer than a name of one letter, and pushes on all that follows it.
  const pushes = masks
    .filter(({ start, end, text }) => text.length > end - start)
    .map(({ end }, earlier) => end + earlier);
  return {
    text: masked.replaceAll("\\\n", " \n"),
    placeOf: (offset) => offset - 1 - pushes.findLastIndex((push) => push < offset),
  };
}
