import { fold, INVISIBLE } from "../../core/campaign/reader/fold.ts";
import type { Token } from "./tokens.ts";

/** No name can hold these, so GCC stops at one wherever it stands. Clang takes some for spaces. */
const NEVER_IN_A_NAME =
  /[\u0080-\u00a7\u00d7\u00f7\u1680\u2000-\u200a\u2010-\u2029\u202f-\u203e\u205f\u2190-\u245f\u3000-\u3003\u3008-\u3020]/;
/** Letters of other scripts make good names; their full-width twins of ASCII do not. */
const STRAY = /[^ -~\p{L}\p{M}]|[\uff01-\uff5e]|^\u30fc|[@`]/u;
const FREE_TEXT = ["error", "warning", "include"];

export interface Stray extends Pick<Token, "line"> {
  character: string;
  offset: number;
  isFatal: boolean;
}

/** Characters outside comments and strings that C and C++ have no use for. */
export function straysIn(tokens: Token[]): Stray[] {
  return tokens.flatMap(({ kind, text, start, line, directive, isSkipped }) => {
    if (kind === "comment" || kind === "string" || FREE_TEXT.includes(`${directive}`)) return [];
    return [...text.matchAll(new RegExp(STRAY, "gu"))]
      .map(({ 0: character, index }) => {
        return { character, offset: start + index, line, isFatal: NEVER_IN_A_NAME.test(character) };
      })
      .filter(({ isFatal }) => isFatal || !(isSkipped || directive === "pragma"));
  });
}

/** The ASCII that a stray character stands for: nothing if it is invisible, itself if unknown. */
export const plainFormOf = (stray: string): string =>
  fold(stray).replace(INVISIBLE, "").replace("\u3002", ".").replace("\n", " ");
