// What programs for this task do again and again.

import type { Node } from "./node.ts";
import type { Variable } from "./scope.ts";
import type { Syntax } from "./syntax.ts";
import { baseOf, holds, is, isEntry, part, within } from "./tree.ts";
import { isWhole, literalValue } from "./types.ts";
import { writes } from "./usage.ts";

const INFINITE = /inf|1e\d|0x[37]f|127|_MAX/i;

/** Those that stand in a block, among others. */
export const statementsIn = ({ sites }: Syntax): Node[] =>
  sites.filter((node) => is(node.parent, "compound_statement"));

/** The integers in scope that can count something, the innermost last. */
export const countsAt = (offset: number, { visibleAt }: Syntax): Variable[] =>
  visibleAt(offset)
    .filter(({ type, role }) => isWhole(type) && role !== "constant" && role !== "function")
    .sort((one, other) => one.start - other.start);

/** Whether a statement gives a table its first entry. */
export function seeds(
  { children: [action] }: Node,
  table: Variable,
  { variableOf }: Syntax,
): boolean {
  const [target, value] = action?.operator?.text === "=" ? action.children : [];
  return (
    isEntry(target) && variableOf(baseOf(target)) === table && literalValue(value?.text ?? "") === 0
  );
}

export const fillsWithInfinity = (statement: Node, table: Variable, { usesIn }: Syntax): boolean =>
  INFINITE.test(statement.text) &&
  !/min/i.test(statement.text) &&
  usesIn(statement).some((use) => use.variable === table && writes(use));

/** The comparisons that might order a list, each with its comma. */
export function ordersOf(
  { type: { base } }: Variable,
  offset: number,
  { root, text, variables, visibleAt }: Syntax,
): string[] {
  const body = part(
    within(root, "struct_specifier").find(
      (node) => part(node, "name")?.text === base && part(node, "body"),
    ),
    "body",
  );
  const takesItems = ({ declaration }: Variable): boolean =>
    variables.some(
      ({ role, type, node }) =>
        role === "parameter" &&
        [base, ""].includes(type.base) &&
        node &&
        declaration &&
        holds(declaration, node),
    );
  const named = visibleAt(offset).filter(
    (each) =>
      each.role === "function" &&
      each.type.base === "bool" &&
      !/m(?:in|ax)|operator/i.test(each.name),
  );
  const fields = variables
    .filter(({ role, start }) => role === "field" && start === body?.start)
    .map(({ name }) => name);
  return [
    ...(!body || /operator\s*</.test(text) ? [""] : []),
    ...named.filter(takesItems).map(({ name }) => `, ${name}`),
    ...(base.startsWith("pair<") ? ["second"] : fields).map(
      (key) => `, [](auto &x, auto &y) { return x.${key} < y.${key}; }`,
    ),
  ];
}
