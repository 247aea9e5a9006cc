// Finds, for a change, the smallest piece of the program that can be chosen as it runs.
import {
  ancestorsOf,
  holds,
  is,
  isBinary,
  isIf,
  isIndex,
  isNumber,
  isStatement,
  loopArguments,
  type Node,
  part,
  type Syntax,
  statementOf,
} from "../cpp/syntax/index.ts";
import type { Change, Switch } from "./switch.ts";

export interface Host {
  start: number;
  end: number;
  /** A `gap` lies between statements, a `branch` is the test of an `if`, and a `value` is converted to `type`. */
  role: "gap" | "statement" | "value" | "test" | "branch" | "effect";
  type?: string;
}

export const wovenChanges = ({ changes }: Switch): Change[] =>
  changes.map((change) => change.standIn ?? change);

export const hostsOf = (one: Switch, syntax: Syntax): (Host | undefined)[] =>
  wovenChanges(one).map((change) => hostOf(change, !!one.keepsType, syntax));

/** Some changes, such as an array's size, must be there as the program is compiled. */
export const isSwitchable = (one: Switch, syntax: Syntax): boolean =>
  hostsOf(one, syntax).every(Boolean);

export const isConstexpr = (definition: Node): boolean =>
  /^[^({]*\bconst(?:expr|eval)\b/.test(definition.text);

function hostOf(change: Change, keepsType: boolean, syntax: Syntax): Host | undefined {
  const definition = syntax.functions.find((each) => holds(each, change));
  let node = part(definition, "body");
  if (!definition || !node || !holds(node, change) || isConstexpr(definition)) return undefined;
  if (change.isStatement) return { start: change.start, end: change.start, role: "gap" };
  for (
    let inner: Node | undefined = node;
    inner;
    inner = inner.children.findLast((child) => holds(child, change))
  )
    node = inner;

  const around = [node, ...ancestorsOf(node)];
  const fixed = around.findLast((outer) => isFixed(outer, syntax));
  // Inside a lambda that is kept in a constant, things can still be chosen.
  if (fixed && !fixed.text.includes("{")) return undefined;
  const branch = around.slice(0, around.findIndex(isStatement)).find(isBranch);
  for (const outer of branch ? [branch] : around) {
    if (outer === fixed) return undefined;
    const found = branch ? { role: "branch" as const } : roleOf(outer, keepsType, syntax);
    if (found) return { start: outer.start, end: outer.end, ...found };
  }
  return undefined;
}

/** The test of an `if` or a `?:`, or one side of an `&&` or `||` in it. */
function isBranch(node: Node): boolean {
  const { parent, field } = node;
  if (!parent || is(node, "declaration")) return false;
  if (
    isBinary(parent, "&&", "||") ||
    (is(parent, "parenthesized_expression") && isBinary(node, "&&", "||"))
  )
    return isBranch(parent);
  return is(parent, "condition_clause")
    ? isIf(parent.parent)
    : field === "condition" && is(parent, "conditional_expression");
}

/** A constant may be needed at compile time, and a static has one life however often it is copied. */
function isFixed(node: Node, { usesIn }: Syntax): boolean {
  const varies = (): boolean => usesIn(node).some(({ variable }) => variable.role !== "constant");
  return (
    is(node, "declaration") &&
    (/^(?:static|constexpr)\b/.test(node.text) || (/^const\b/.test(node.text) && !varies()))
  );
}

function roleOf(
  node: Node,
  keepsType: boolean,
  syntax: Syntax,
): Pick<Host, "role" | "type"> | undefined {
  const { parent, field } = node;
  if (isStatement(node)) {
    // Braces around it would hide the names that it declares.
    const macro = syntax.macros.get(/^\w+/.exec(node.text)?.[0] ?? "");
    return is(node, "declaration", "case_statement") || macro?.isDeclaration
      ? undefined
      : { role: "statement" };
  }
  const asItIs = { role: "value", type: `__typeof__(${node.text})` } as const;
  const statement = statementOf(node);
  const limits = loopArguments(statement);
  if (limits?.includes(node))
    return syntax.isValue(node) && syntax.typeOf(node).depth === 0 ? asItIs : undefined;
  if (is(parent, "for_statement")) return { role: field === "condition" ? "test" : "effect" };
  if (is(parent, "condition_clause"))
    return is(statement, "while_statement") ? { role: "test" } : undefined;

  const declared = is(parent, "init_declarator") && field === "value" && part(parent, "declarator");
  if (
    declared &&
    is(declared, "identifier") &&
    !is(node, "argument_list", "initializer_list", "lambda_expression")
  ) {
    if (!/\bauto\b/.test(part(statement, "type")?.text ?? ""))
      return { role: "value", type: `decltype(${declared.text})` };
    return keepsType ? asItIs : undefined;
  }
  const isOperand = is(parent, "binary_expression") && !isBinary(parent, "<<", ">>");
  const isPassed =
    is(parent, "argument_list") &&
    (is(statement, "declaration") || is(node, "binary_expression", "number_literal"));
  const isPlace =
    is(parent, "subscript_argument_list", "cast_expression", "array_declarator") &&
    field !== "type";
  const isNumeric = syntax.isValue(node) && (isNumber(syntax.typeOf(node)) || isIndex(node));
  return keepsType && isNumeric && (isOperand || isPassed || isPlace) ? asItIs : undefined;
}
