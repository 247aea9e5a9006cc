// Code that has no effect. A slip often leaves some, and the fix of a slip makes none.

import type { Node } from "./node.ts";
import type { Variable } from "./scope.ts";
import type { Syntax } from "./syntax.ts";
import { descendantsOf, holds, is, isCallOf, isStream, part, within } from "./tree.ts";
import { FILLER, reads, writes } from "./usage.ts";

const PLAIN_CALL = /^(?:size|empty|min|max|abs)$/;

/** Variables of the solution's own that are given a value, which nothing then reads. */
export const unreadIn = ({ variables, usesOf }: Syntax): Variable[] =>
  variables.filter((variable) => {
    const uses = usesOf(variable);
    const isLookedAt = uses.some(({ access }) => access === "read" || access === "lend");
    return !["function", "counter"].includes(variable.role) && uses.length > 0 && !isLookedAt;
  });

/** Whether a compiler may leave a loop out: it could end, and nothing else would show that it ran. */
export function isIdle(loop: Node, { usesIn, usesOf }: Syntax): boolean {
  const condition = part(loop, "condition");
  const hasExit = (!!condition && !!usesIn(condition)[0]) || !!within(loop, "break_statement")[0];
  const isSeen = (node: Node): boolean =>
    isStream(node) || (is(node, "call_expression") && !isCallOf(node, PLAIN_CALL));
  const uses = usesIn(loop);
  return (
    hasExit &&
    !descendantsOf(loop).some(isSeen) &&
    !uses.some(({ variable }) => /\bvolatile\b/.test(variable.declaration?.text ?? "")) &&
    uses
      .filter(writes)
      .every(({ variable }) =>
        usesOf(variable).every((use) => holds(loop, use.node) || !reads(use)),
      )
  );
}

/** The variable that a statement gives a new value throughout. */
export function overwrittenBy(statement: Node, { usesIn }: Syntax): Variable | undefined {
  const [action] = is(statement, "expression_statement") ? statement.children : [];
  const isWhole =
    isCallOf(action, FILLER) ||
    (action?.operator?.text === "=" && is(action.children[0], "identifier"));
  const [use, ...others] = isWhole ? usesIn(statement).filter(writes) : [];
  const isAlone =
    use?.access === "set" &&
    others.every(({ variable, access }) => variable === use.variable && access === "set");
  return isAlone && !/[[+]/.test(action.text.split("=")[0].split(",")[0])
    ? use.variable
    : undefined;
}

/** Each piece of dead code, in words that stay the same while the rest of the text changes. */
export function deadCodeIn(syntax: Syntax): string[] {
  const { sites, variables, functions, usesIn, usesOf } = syntax;
  const unread = unreadIn(syntax);
  const isOwn = ({ node }: Variable): boolean =>
    !!node && functions.some((each) => holds(each, node));
  const untouched = variables.filter(
    (each) => each.role === "plain" && isOwn(each) && usesOf(each).length === 0,
  );
  const idle = unread.filter((variable) =>
    usesOf(variable).every(({ node }) => node === variable.node),
  );
  const overwritten = sites.flatMap((statement) => {
    const variable = overwrittenBy(statement, syntax);
    const earlier = statement.parent?.children.findLast(
      (other) =>
        other.end <= statement.start && usesIn(other).some((use) => use.variable === variable),
    );
    const isLost =
      earlier &&
      !is(earlier, "declaration") &&
      !usesIn(earlier).some((use) => use.variable === variable && reads(use));
    return variable && isLost ? [`a value of ${variable.name} is overwritten unread`] : [];
  });
  return [
    ...unread.map(({ name }) => `${name} is never read`),
    ...[...untouched, ...idle].map(({ name }) => `${name} is never used`),
    ...overwritten,
    ...sites
      .filter((node) => is(node, "compound_statement") && !node.children[0])
      .map(() => "a block is empty"),
  ];
}
