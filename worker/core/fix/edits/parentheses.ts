import { atEach, type Edit, edit, put, wide } from "../edit.ts";
import { isBinary, type Node } from "../syntax/tree.ts";

const BINDING: Record<string, number> = {
  "*": 6,
  "/": 6,
  "%": 6,
  "+": 5,
  "-": 5,
  "<<": 4,
  ">>": 4,
  "==": 3,
  "!=": 3,
  "&": 2,
  "&&": 1,
  "||": 0,
};

const bindingOf = (node?: Node): number | undefined =>
  node?.type === "binary_expression" ? BINDING[`${node.operator?.text}`] : undefined;

/** `a / b + 1` for `a / (b + 1)`, and `a + b / c` for `(a + b) / c`. */
export const missingParentheses = atEach("binary_expression", function* (node, { text }) {
  const own = bindingOf(node);
  if (own === undefined || /\bc(?:in|out)\b/.test(node.text)) return;
  const around = (from: Node, to: Node): Edit =>
    wide(
      edit(
        "parentheses",
        1.5,
        put(
          node,
          `${text.slice(node.start, from.start)}(${text.slice(from.start, to.end)})${text.slice(to.end, node.end)}`,
        ),
      ),
    );
  const [left, right] = node.children;
  const isTighter = (inner: Node): boolean => Number(bindingOf(inner)) >= own;
  for (let inner = left; isTighter(inner); inner = inner.children[1]) {
    const isIdle = bindingOf(inner) === own && isBinary(inner, "+", "&&", "||");
    if (!isIdle) yield around(inner.children[1], right);
  }
  for (let inner = right; isTighter(inner); inner = inner.children[0]) {
    yield around(left, inner.children[0]);
    if (bindingOf(left) === own) yield around(left.children[1], inner.children[0]);
  }
});

export const extraParentheses = atEach("parenthesized_expression", function* (node, { text }) {
  const {
    parent,
    children: [inner],
  } = node;
  if (!parent || bindingOf(inner) === undefined) return;
  const isCast = parent.type === "cast_expression";
  if (!isCast && !(Number(bindingOf(parent)) >= Number(bindingOf(inner)))) return;
  yield wide(edit("parentheses", isCast ? 0.4 : 2.2, put(node, inner.text)));
  if (isCast) return;
  // The bracket may only have closed, or opened, one term too late or too early.
  const [head, tail] = inner.children;
  const sign = text.slice(head.end, tail.start);
  if (node.field === "right" && head.type === "binary_expression") {
    yield wide(edit("parentheses", 2.2, put(node, `(${head.text})${sign}${tail.text}`)));
  }
  if (node.field === "left" && head.type === "binary_expression") {
    const [first, second] = head.children;
    yield wide(
      edit(
        "parentheses",
        2.4,
        put(
          node,
          `${text.slice(first.start, second.start)}(${text.slice(second.start, tail.end)})`,
        ),
      ),
    );
  }
});
