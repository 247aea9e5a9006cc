import { is, isBinary, isStream, type Node } from "../../cpp/syntax/index.ts";
import { type Editor, edit, type Proposal, put } from "../edit.ts";

const LOOSEST_FIRST = [
  ["||"],
  ["&&"],
  ["&"],
  ["==", "!="],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "%"],
];

const bindingOf = (node?: Node): number =>
  LOOSEST_FIRST.findIndex((signs) => isBinary(node, ...signs));

/** `a / b + 1` for `a / (b + 1)`, `a + b / c` for `(a + b) / c`, and the other way round. */
export const parentheses: Editor = {
  at: ["binary_expression"],
  *propose(node, { text }) {
    const own = bindingOf(node);
    if (own < 0 || isStream(node)) return;
    const [left, right] = node.children;
    const around = (from: Node, to: Node): string =>
      `${text.slice(node.start, from.start)}(${text.slice(from.start, to.end)})${text.slice(to.end, node.end)}`;
    const regrouped = (whole: Node, mended: string): Proposal =>
      edit("parentheses", "common", put(whole, mended));
    for (let inner = left; bindingOf(inner) >= own; inner = inner.children[1]) {
      if (bindingOf(inner) > own || !isBinary(inner, "+", "&&", "||"))
        yield regrouped(node, around(inner.children[1], right));
    }
    for (let inner = right; bindingOf(inner) >= own; inner = inner.children[0]) {
      yield regrouped(node, around(left, inner.children[0]));
      if (bindingOf(left) === own)
        yield regrouped(node, around(left.children[1], inner.children[0]));
    }

    const brackets = node.parent;
    if (!brackets || !is(brackets, "parenthesized_expression")) return;
    if (is(brackets.parent, "cast_expression"))
      yield edit("parentheses", "likely", put(brackets, node.text));
    if (bindingOf(brackets.parent) < own) return;
    yield regrouped(brackets, node.text);
    // The bracket may only have closed, or opened, one term too late or too early.
    if (is(left, "binary_expression"))
      yield regrouped(
        brackets,
        brackets.field === "right" ? around(left, left) : around(left.children[1], right),
      );
  },
};
