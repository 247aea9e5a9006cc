import { atEach, bodyOf, edit, isLoop, put, swapped, wide } from "../edit.ts";
import { loopArguments } from "../syntax/scope.ts";
import { calleeOf, isBinary, type Node, part } from "../syntax/tree.ts";
import { isAlike, isNumber } from "../syntax/types.ts";
import { isValue } from "../syntax/values.ts";

export const operands = atEach(
  "binary_expression conditional_expression subscript_expression",
  function* (node) {
    const [first, second, third] = node.children;
    if (node.type === "conditional_expression" && third)
      yield wide(edit("order", 2.5, ...swapped(second, third)));
    if (
      isBinary(node, "-", "/") &&
      second.type !== "number_literal" &&
      first.type !== "binary_expression"
    ) {
      yield wide(edit("order", 3, ...swapped(first, second)));
    }
    if (isBinary(node, ">>") && isBinary(first, ">>") && /\bcin\b/.test(first.text)) {
      yield edit("order", 1.5, ...swapped(first.children[1], second));
    }
    const [outer, inner] = [second, part(first, "indices")].map((list) => list?.children[0]);
    if (node.type === "subscript_expression" && first.type === node.type && outer && inner) {
      yield edit("order", 2.3, ...swapped(inner, outer));
    }
  },
);

export const listed = atEach(
  "argument_list initializer_list structured_binding_declarator if_statement",
  function* (node, program) {
    const { typeOf } = program;
    const items =
      node.type === "if_statement" ? (loopArguments(node)?.slice(1) ?? []) : node.children;
    if (/^(?:f?min|f?max|swap|sort)$/.test(`${calleeOf(node.parent)?.text}`)) return;
    for (const [index, item] of items.slice(1, 6).entries()) {
      const [one, other] = [typeOf(items[index]), typeOf(item)];
      const isPlain = node.type !== "argument_list" || item.type === "pointer_expression";
      const fits =
        isAlike(one, other) ||
        (isNumber(one) && isNumber(other)) ||
        (isPlain && item.type === items[index].type);
      const isWritten = node.type === "argument_list" && !isValue(items[index], program);
      if (isWritten && !/^(?:identifier|(?:subscript|field)_expression)$/.test(item.type)) continue;
      if (fits) yield wide(edit("order", 1.9, ...swapped(items[index], item)));
    }
  },
);

export const statements = atEach("compound_statement", function* ({ children }, { sites }) {
  for (const [index, statement] of children.slice(1).entries()) {
    const pair = [children[index], statement] as const;
    const isMovable = pair.every(
      (each) =>
        each.type !== "declaration" && each.type !== "return_statement" && sites.includes(each),
    );
    if (isMovable) yield edit("order", 3, ...swapped(...pair));
  }
});

/** `for i { for j { … } }` */
export const loops = atEach("for_statement if_statement", function* (outer, { text }) {
  const body = bodyOf(outer);
  const inner =
    body?.type === "compound_statement" && body.children.length === 1 ? body.children[0] : body;
  if (!body || !inner || !isLoop(outer) || !isLoop(inner)) return;
  const headOf = (loop: Node) => ({
    start: loop.start,
    end: text.lastIndexOf(")", (bodyOf(loop)?.start ?? 0) - 1) + 1,
  });
  const [one, other] = [outer, inner].map(headOf).map((head) => text.slice(head.start, head.end));
  const [counter] = /\w+(?=\s*[=,:])/.exec(one) ?? [];
  if (!counter || new RegExp(`\\b${counter}\\b`).test(other)) return;
  const whole = other + text.slice(headOf(outer).end, inner.start) + one;
  yield edit("order", 3.8, put({ start: outer.start, end: headOf(inner).end }, whole));
});
