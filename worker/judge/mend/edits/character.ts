import { plainFormOf, straysIn } from "../../cpp/strays.ts";
import { lineAt } from "../../cpp/text.ts";
import { tokensOf } from "../../cpp/tokens.ts";
import { diagnosed, type Editor, pointed, put } from "../edit.ts";

/** Stray characters, a yen sign for a backslash, and a backslash that ends a comment. */
export const character: Editor = {
  *propose(_, program) {
    const text = program.whole;
    const strays = diagnosed(program, "character")[0] ? straysIn(tokensOf(text)) : [];
    yield pointed(
      "character",
      ...strays.map(({ offset, character }) =>
        put(
          { start: offset, end: offset + character.length },
          plainFormOf(character).replace(character, ""),
        ),
      ),
    );
    for (const [code, pattern, mended] of [
      ["yen-sign", /[¥￥](?=n)/g, "\\"],
      ["comment", /[ \t]*\\+[ \t]*$/gm, ""],
    ] as const) {
      const lines = diagnosed(program, code).map(({ line }) => line);
      const matches = [...text.matchAll(pattern)].filter(({ index }) =>
        lines.includes(lineAt(text, index)),
      );
      yield pointed(
        "character",
        ...matches.map(({ index, 0: found }) =>
          put({ start: index, end: index + found.length }, mended),
        ),
      );
    }
  },
};
