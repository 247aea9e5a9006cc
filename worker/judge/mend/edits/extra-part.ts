import { bodyOf, is, isBinary, isIf, isNumber, type Node, part } from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";

/** A test, an `else`, a term or a factor that does not belong. */
export const extraPart: Editor = {
  at: ["binary_expression", "if_statement"],
  *propose(node, { typeOf }) {
    const [left, right] = node.children;
    if (isBinary(node, "&&", "||"))
      for (const kept of node.children) yield edit("comparison", "remote", put(node, kept.text));
    if (
      isBinary(node, "+", "-", "*", "/") &&
      isNumber(typeOf(node)) &&
      !is(right, "number_literal")
    ) {
      for (const kept of isBinary(node, "+") ? [left, right] : [left])
        yield edit("operator", "remote", put(node, kept.text));
    }
    // A sort's key has its extra term on both sides.
    const isKey = (side: Node): boolean =>
      isBinary(side, "+", "-", "*", "/") && side.operator?.text === left.operator?.text;
    if (
      isBinary(node, "<", ">") &&
      is(node.parent, "return_statement") &&
      node.children.every(isKey)
    )
      for (const at of [0, 1])
        yield edit(
          "comparison",
          "rare",
          put(
            node,
            `${left.children[at].text}${node.text.slice(left.end - node.start, right.start - node.start)}${right.children[at].text}`,
          ),
        );
    const [body, otherwise] = [bodyOf(node), part(node, "alternative")];
    if (!isIf(node) || !body) return;
    if (!otherwise) yield edit("extra-statement", "remote", put(node, body.text));
    else if (is(node.parent, "compound_statement"))
      yield edit(
        "extra-statement",
        "remote",
        put({ start: otherwise.start, end: otherwise.children[0].start }, ""),
      );
  },
};
