import { atEach, edit, isInLoopHead, put, wide } from "../edit.ts";
import { loopArguments } from "../syntax/scope.ts";
import { grouped, isBinary } from "../syntax/tree.ts";

/** For each sign, what it may have been meant as, and at what cost. */
const MEANT: Record<string, Record<string, number>> = {
  "<": { "<=": 1, ">": 2, "==": 4, ">=": 4, "!=": 4.5 },
  "<=": { "<": 1, ">=": 2, "==": 3.5, ">": 4 },
  ">": { ">=": 1, "<": 2, "==": 4, "<=": 4, "!=": 4.5 },
  ">=": { ">": 1, "<=": 2, "==": 3.5, "<": 4 },
  "==": { "!=": 2, "<=": 3.5, ">=": 3.5, "<": 4, ">": 4 },
  "!=": { "==": 2, "<": 3.5, ">": 3.5, "<=": 4, ">=": 4 },
  "&&": { "||": 2 },
  "||": { "&&": 2 },
};

export const comparison = atEach("binary_expression", function* (node) {
  const { operator } = node;
  const isBound = isInLoopHead(node);
  for (const [sign, cost] of Object.entries(MEANT[`${operator?.text}`] ?? {})) {
    if (!operator || (isBound && cost > 2 && operator.text !== "!=")) continue;
    yield edit(isBound ? "bound" : "comparison", cost, put(operator, sign));
  }
});

export const assignmentAsTest = atEach("assignment_expression binary_expression", function* (node) {
  const { operator, parent } = node;
  const isTest = parent?.type === "condition_clause" || node.field === "condition";
  if (operator?.text === "=" && isTest) yield wide(edit("comparison", 0.5, put(operator, "==")));
  if (operator?.text === "==" && parent?.type === "expression_statement") {
    yield wide(edit("assignment", 0.5, put(operator, "=")));
  }
});

export const negation = atEach("unary_expression condition_clause", function* (node) {
  const [inner] = node.children;
  if (!inner || (node.parent && loopArguments(node.parent))) return;
  if (/^[!-]$/.test(`${node.operator?.text}`))
    yield wide(edit("operator", 2.5, put(node, inner.text)));
  if (node.type === "condition_clause" && !/^(?:unary_expression|declaration)$/.test(inner.type)) {
    if (!isBinary(inner, ...Object.keys(MEANT)))
      yield wide(edit("comparison", 3, put(inner, `!${grouped(inner)}`)));
  }
});
