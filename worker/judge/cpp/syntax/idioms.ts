// What programs for this task do again and again.

import type { Node } from "./node.ts";
import type { Variable } from "./scope.ts";
import type { Syntax } from "./syntax.ts";
import {
  ancestorsOf,
  argumentsOf,
  baseOf,
  bodyOf,
  expressionOf,
  holds,
  is,
  isBinary,
  isCallOf,
  isEntry,
  isIf,
  isLoop,
  isStream,
  part,
  within,
} from "./tree.ts";
import { isWhole, literalValue } from "./types.ts";
import { READER, type Use, writes } from "./usage.ts";

const INFINITE = /\binf|1e\d|0x[37]f|127|_MAX/i;

export const isInfinity = (name: string, { plainly }: Syntax): boolean =>
  /inf|^oo$/i.test(plainly(name));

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

export const fillsWithInfinity = (
  statement: Node,
  table: Variable,
  { usesIn, plainly }: Syntax,
): boolean =>
  INFINITE.test(plainly(statement.text)) &&
  !/min/i.test(plainly(statement.text)) &&
  usesIn(statement).some((use) => use.variable === table && writes(use));

/** The comparisons that might order a list, each with its comma. */
export function ordersOf(
  { type: { base } }: Variable,
  offset: number,
  { root, text, variables, visibleAt, plainly }: Syntax,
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
      !/m(?:in|ax)|operator/i.test(plainly(each.name)),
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

export const isInput = ({ node }: Use): boolean => {
  const whole = expressionOf(node);
  return (
    (isStream(whole) && isBinary(whole, ">>")) ||
    within(whole, "call_expression").some((call) => isCallOf(call, READER))
  );
};

/** N and K: the whole numbers that are read outside any loop. */
export const sizesRead = ({ variables, usesOf }: Syntax): Variable[] =>
  variables.filter(
    (variable) =>
      isWhole(variable.type) &&
      usesOf(variable).some(
        (use) => writes(use) && isInput(use) && !ancestorsOf(use.node).some(isLoop),
      ),
  );

/** The tables that a recursion looks into, to return at once. */
export function memosIn(syntax: Syntax): Variable[] {
  const tests = recursionsIn(syntax)
    .flatMap((recursion) => within(recursion, "if_statement"))
    .filter(
      (test) =>
        isIf(test) &&
        within(bodyOf(test) ?? test, "return_statement")[0] &&
        !within(test, "if_statement")[1],
    );
  const seen = tests.flatMap((test) => syntax.usesIn(test).filter(({ node }) => holds(test, node)));
  return [...new Set(seen.map(({ variable }) => variable))].filter(
    (variable) =>
      (variable.type.depth > 0 || /map</.test(variable.type.base)) &&
      recursionsIn(syntax).some((recursion) =>
        syntax.usesIn(recursion).some((use) => use.variable === variable && writes(use)),
      ),
  );
}

/** The functions that call themselves, by name or as a lambda's own parameter. */
export const recursionsIn = ({ variables, functions }: Syntax): Node[] =>
  variables.flatMap(({ role, name, value, declaration }) => {
    const node = value ?? declaration;
    const body = role === "function" && part(node, "body");
    if (!node || !body || !functions.some((definition) => holds(definition, body))) return [];
    const callsItself = within(body, "call_expression").some(
      (call) =>
        part(call, "function")?.text === name ||
        (value && part(call, "function")?.text === argumentsOf(call)[0]?.text),
    );
    return callsItself ? [node] : [];
  });
