import { isLive, tokensOf } from "../../cpp/tokens.ts";
import type { Change } from "../../instrument/switch.ts";
import { type Editor, edit, pointedIf, put } from "../edit.ts";

/** `float`, which is too coarse; and `long double`, which is too slow. */
export const precision: Editor = {
  savesTime: true,
  *propose(_, { text, finding }) {
    const replacing = (pattern: RegExp, mended: string): Change[] =>
      [...text.matchAll(pattern)].map(({ index, 0: found }) =>
        put({ start: index, end: index + found.length }, mended),
      );
    if (finding?.verdict === "time-out")
      return yield edit(
        "type",
        "rare",
        ...replacing(/\blong\s+(?=double\b)|(?<=%[\d.]*)L(?=f)/g, ""),
      );
    const floats = tokensOf(text)
      .filter((token) => isLive(token) && token.text === "float")
      .map((token) => put(token, "double"));
    const isRounding = finding?.common.some(({ code }) => code === "rounding");
    if (floats[0])
      yield pointedIf(
        isRounding,
        edit("type", "common", ...floats, ...replacing(/(?<=scanf\s*\(\s*"[^"]*%)f/g, "lf")),
      );
  },
};
