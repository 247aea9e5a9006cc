import { lineStartOf } from "../../cpp/text.ts";
import type { Token } from "../../cpp/tokens.ts";
import { type Editor, pointed, putAt } from "../edit.ts";
import { indentAt } from "../layout.ts";

/** The indentation tells which block was left open, or was never opened. */
export const unpairedBrace: Editor = {
  *propose(_, { code, text }) {
    const excess = code.reduce(
      (sum, token) => sum + Number(token.text === "{") - Number(token.text === "}"),
      0,
    );
    const firsts = code.filter((token, index) => token.line !== code[index - 1]?.line);
    for (const [index, first] of excess ? [...firsts.entries()].reverse() : []) {
      const indent = indentAt(text, first.start);
      const last = code.findLast(({ line }) => line === first.line) as Token;
      const next = firsts
        .slice(index + 1)
        .find(({ start }) => indentAt(text, start).length <= indent.length);
      const isClosed = next?.text === "}" && indentAt(text, next.start) === indent;
      if (excess > 0 && last.text === "{" && !isClosed) {
        const end = next ? lineStartOf(text, next.line) : text.length;
        yield pointed(
          "syntax",
          putAt(end, `${next || text.endsWith("\n") ? "" : "\n"}${indent}}\n`),
        );
      }
      if (excess < 0 && isClosed && next !== firsts[index + 1] && /^(?:\)|else)$/.test(last.text))
        yield pointed("syntax", putAt(last.end, " {"));
    }
  },
};
