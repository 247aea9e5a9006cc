import { grouped, is, isBinary, loopArguments } from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";

export const negation: Editor = {
  at: ["unary_expression", "condition_clause"],
  *propose(node) {
    const [inner] = node.children;
    if (!inner || loopArguments(node.parent)) return;
    if (/^[!-]$/.test(node.operator?.text ?? ""))
      yield edit("operator", "rare", put(node, inner.text));
    const isPlain =
      !is(inner, "unary_expression", "declaration") &&
      !isBinary(inner, "<", "<=", ">", ">=", "==", "!=", "&&", "||");
    if (is(node, "condition_clause") && isPlain)
      yield edit("comparison", "rare", put(inner, `!${grouped(inner)}`));
  },
};
