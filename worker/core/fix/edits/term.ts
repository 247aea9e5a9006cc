import { atEach, edit, isInLoopHead, put, wide } from "../edit.ts";
import { isBinary, statementOf } from "../syntax/tree.ts";
import { isNumber, isReal, isWhole } from "../syntax/types.ts";

import { isValue } from "../syntax/values.ts";

/** A term or a factor that does not belong. */
export const extraTerm = atEach("binary_expression", function* (node, { typeOf }) {
  const [left, right] = node.children;
  if (
    !isBinary(node, "+", "-", "*", "/") ||
    !isNumber(typeOf(node)) ||
    right.type === "number_literal"
  )
    return;
  yield wide(edit("operator", 3.8, put(node, left.text)));
  if (isBinary(node, "+")) yield wide(edit("operator", 4, put(node, right.text)));
});

/** `k` for `k - i` in a count. */
export const missingTerm = atEach("identifier", function* (node, program) {
  const own = program.variableOf(node);
  const { parent } = node;
  const isLimit = isInLoopHead(node)
    ? node.field !== "left"
    : isBinary(parent, "+", "<", "<=", "==", ">=") || parent?.type === "subscript_argument_list";
  if (!own || !isWhole(own.type) || own.role === "constant" || !isLimit || !isValue(node, program))
    return;
  if (own.role === "counter" || (node.field === "right" && isBinary(parent, "-", "*", "/"))) return;
  for (const { name, role, type, declaration } of program.visibleAt(node.start)) {
    const isOwnHead = declaration?.parent === statementOf(node);
    if (
      name === node.text ||
      isOwnHead ||
      !isWhole(type) ||
      (role !== "counter" && role !== "parameter")
    )
      continue;
    if (!isBinary(parent, "*", "/"))
      yield edit(
        isInLoopHead(node) ? "bound" : "operator",
        3.6,
        put(node, `${node.text} - ${name}`),
      );
  }
});

/** Hours that are not shared among the speakers. */
export const missingDivisor = atEach(
  "subscript_expression field_expression identifier call_expression",
  function* (node, program) {
    const { parent } = node;
    const isAddend =
      (isBinary(parent, "+") || parent?.operator?.text === "+=") && isReal(program.typeOf(parent));
    if (!isAddend || !isNumber(program.typeOf(node)) || !isValue(node, program)) return;
    const counters = program
      .visibleAt(node.start)
      .filter(({ role, type }) => isWhole(type) && /counter|parameter/.test(role));
    for (const { name } of counters) {
      yield wide(edit("operator", 4.2, put(node, `${node.text} / (${name} + 1.0)`)));
      yield wide(edit("operator", 4.4, put(node, `${node.text} / (double)${name}`)));
    }
  },
);

/** `dp[0]` for `dp[m]`, and the other way round. */
export const fixedIndex = atEach("number_literal identifier", function* (node, program) {
  if (node.parent?.type !== "subscript_argument_list") return;
  if (node.type === "identifier") yield edit("index", 4.5, put(node, "0"));
  else {
    const counts = program
      .visibleAt(node.start)
      .filter(({ type, role }) => isWhole(type) && role !== "constant" && role !== "function");
    for (const { name } of counts.slice(-8)) yield edit("index", 4, put(node, name));
  }
});
