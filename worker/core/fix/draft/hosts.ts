// Finds, for a change, the smallest piece of the program that can be chosen as it runs.
import type { Change } from "../edit.ts";
import type { Program } from "../syntax/program.ts";
import { loopArguments } from "../syntax/scope.ts";
import {
  ancestorsOf,
  descendantsOf,
  isBinary,
  isStatement,
  type Node,
  part,
  statementOf,
} from "../syntax/tree.ts";
import { isNumber } from "../syntax/types.ts";
import { isValue } from "../syntax/values.ts";

export interface Host {
  start: number;
  end: number;
  /** A `gap` lies between statements, and a `value` is converted to `type`. */
  role: "gap" | "statement" | "value" | "test" | "effect";
  type?: string;
}

/** Nothing, if the change must be there as the program is compiled. */
export function hostOf(change: Change, isWide: boolean, program: Program): Host | undefined {
  const holds = ({ start, end }: Node): boolean => start <= change.start && change.end <= end;
  const definition = program.functions.find(holds);
  let node = part(definition, "body");
  if (
    !definition ||
    !node ||
    !holds(node) ||
    /\bconstexpr\b/.test(definition.text.slice(0, node.start - definition.start))
  ) {
    return undefined;
  }
  if (change.isStatement) return { start: change.start, end: change.start, role: "gap" };
  for (let inner: Node | undefined = node; inner; inner = inner.children.findLast(holds))
    node = inner;

  const around = [node, ...ancestorsOf(node)];
  for (const [index, outer] of around.entries()) {
    if (outer.type === "declaration" && isFixed(outer, program)) return undefined;
    const isBeyondDoubt = !around
      .slice(index)
      .some(
        (each) => each.type === "declaration" && isFixed(each, program) && !each.text.includes("{"),
      );
    const found = isBeyondDoubt && roleOf(outer, isWide, program);
    if (found) return { start: outer.start, end: outer.end, ...found };
  }
  return undefined;
}

/** A constant may be needed at compile time, and a static has one life however often it is copied. */
function isFixed(declaration: Node, { variableOf }: Program): boolean {
  const varies = (name: Node): boolean =>
    name.field !== "declarator" &&
    name.type === "identifier" &&
    /^(?:plain|counter|parameter)$/.test(`${variableOf(name)?.role}`);
  return (
    /^(?:static|constexpr)\b/.test(declaration.text) ||
    (/^const\b/.test(declaration.text) && !descendantsOf(declaration).some(varies))
  );
}

function roleOf(
  node: Node,
  isWide: boolean,
  program: Program,
): Pick<Host, "role" | "type"> | undefined {
  const { parent, field } = node;
  if (isStatement(node)) {
    // Braces around it would hide the names that it declares.
    const macro = program.macros.get(/^\w+/.exec(node.text)?.[0] ?? "");
    const declares = node.type === "declaration" || macro?.isDeclaration;
    return declares || node.type === "case_statement" ? undefined : { role: "statement" };
  }
  if (!parent) return undefined;
  const asItIs = { role: "value", type: `__typeof__(${node.text})` } as const;
  const statement = statementOf(node) as Node;
  const limits = loopArguments(statement);
  if (limits?.includes(node))
    return isValue(node, program) && program.typeOf(node).depth === 0 ? asItIs : undefined;
  if (parent.type === "for_statement") return { role: field === "condition" ? "test" : "effect" };
  if (parent.type === "condition_clause")
    return limits || statement.type === "switch_statement" ? undefined : { role: "test" };

  const isInDeclaration = statement.type === "declaration";
  const declared =
    parent.type === "init_declarator" && field === "value" && part(parent, "declarator");
  if (declared && declared.type === "identifier" && !/_list$|^lambda_/.test(node.type)) {
    const isAuto = /\bauto\b/.test(`${part(statement, "type")?.text}`);
    return isAuto
      ? isWide
        ? undefined
        : asItIs
      : { role: "value", type: `decltype(${declared.text})` };
  }
  const isOperand = parent.type === "binary_expression" && !isBinary(parent, "<<", ">>");
  const isPassed =
    parent.type === "argument_list" &&
    (isInDeclaration || /^(?:binary_expression|number_literal)$/.test(node.type));
  const isNarrow =
    !isWide &&
    isValue(node, program) &&
    (isNumber(program.typeOf(node)) || parent.type === "subscript_argument_list");
  const isPlace =
    /^(?:subscript_argument_list|cast_expression|array_declarator)$/.test(parent.type) &&
    field !== "type";
  return isNarrow && (isOperand || isPassed || isPlace) ? asItIs : undefined;
}
