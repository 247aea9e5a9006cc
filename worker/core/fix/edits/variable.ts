import { atEach, edit, isInLoopHead, put } from "../edit.ts";
import { loopArguments, type Variable } from "../syntax/scope.ts";
import { ancestorsOf, descendantsOf, isStatement, part, statementOf } from "../syntax/tree.ts";
import { isAlike, isNumber } from "../syntax/types.ts";

import { isValue } from "../syntax/values.ts";

/** How far apart two variables are in a writer's mind. */
function distance(one: Variable, other: Variable): number {
  if (other.role === "constant" && one.role !== "constant") return 3;
  if (one.declaration && one.declaration === other.declaration) return 0;
  if (one.role === "constant") return 0.8;
  return one.role === other.role ? 0.3 : 0.7;
}

export const variable = atEach("identifier", function* (node, program) {
  const own = program.variableOf(node);
  if (!own || own.node === node || own.role === "function" || node.field === "declarator") return;
  if (node.parent?.type === "array_declarator" && !isValue(node, program)) return;
  const isRead = isValue(node, program);
  const head = ancestorsOf(node).find(isStatement);
  const isCounting = head?.type === "for_statement" && own.declaration?.parent === head;
  const twins = descendantsOf(
    ancestorsOf(node).find((outer) => isStatement(outer.parent ?? outer)) ?? node,
  ).filter((other) => other.type === "identifier" && other.text === node.text);

  for (const other of program.visibleAt(node.start)) {
    const isComparable =
      isAlike(own.type, other.type) ||
      (isRead &&
        isNumber(own.type) &&
        isNumber(other.type) &&
        own.declaration === other.declaration);
    if (other === own || other.role === "function" || !isComparable) continue;
    if (
      other.role === "constant" &&
      (!isRead || (own.role !== "constant" && !/inf/i.test(other.name)))
    )
      continue;
    // Nothing has been put in a variable that is never named.
    if (!program.sites.some((site) => site.text === other.name)) continue;
    const cost = 2 + distance(own, other);
    if (!isCounting) yield edit("variable", cost, put(node, other.name));
    if (twins.length > 1 && twins[0] === node && !isCounting) {
      yield edit("variable", cost + 0.4, ...twins.map((twin) => put(twin, other.name)));
    }
  }
});

/** `for (j = 0; j < n; i++)` */
export const otherCounter = atEach("for_statement", function* (node, { variables }) {
  const own = variables.find(({ declaration }) => declaration && declaration.parent === node);
  for (const clause of [part(node, "condition"), part(node, "update")]) {
    const name = clause?.children[0];
    if (own && name?.type === "identifier" && name.text !== own.name)
      yield edit("variable", 0.5, put(name, own.name));
  }
});

/** A loop that starts at 0 and not at an outer counter, or the other way round. */
export const loopStart = atEach("number_literal identifier", function* (node, program) {
  const isStart =
    node.field === "value" ||
    loopArguments(statementOf(node) ?? node)
      ?.slice(1, -1)
      .includes(node);
  if (!isStart || !isInLoopHead(node)) return;
  if (node.type === "identifier") {
    for (const origin of ["0", "1"]) yield edit("bound", 3.2, put(node, origin));
    return;
  }
  for (const { name, role } of program.visibleAt(node.start)) {
    if (role !== "counter" && role !== "parameter") continue;
    yield edit("bound", 3, put(node, name));
    yield edit("bound", 3.2, put(node, `${name} + 1`));
  }
});
