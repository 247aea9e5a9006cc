import type { Field, Node, NodeType } from "./node.ts";

export const is = (node: Node | undefined, ...types: NodeType[]): boolean =>
  !!node && types.includes(node.type);

export const part = (node: Node | undefined, field: Field): Node | undefined =>
  node?.children.find((child) => child.field === field);

export function descendantsOf(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of node.children) descendantsOf(child, found);
  return found;
}

/** The nearest first. */
export function ancestorsOf(node: Node): Node[] {
  const found: Node[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) found.push(outer);
  return found;
}

export const within = (node: Node, ...types: NodeType[]): Node[] =>
  descendantsOf(node).filter((inner) => is(inner, ...types));

export const holds = (
  outer: Pick<Node, "start" | "end">,
  inner: Pick<Node, "start" | "end">,
): boolean => outer.start <= inner.start && inner.end <= outer.end;

export const isStatement = (node: Node): boolean =>
  node.type.endsWith("_statement") || is(node, "for_range_loop", "declaration");

export const statementOf = (node: Node): Node | undefined =>
  [node, ...ancestorsOf(node)].find(isStatement);

/** The largest expression that a node is part of. */
export const expressionOf = (node: Node): Node =>
  [node, ...ancestorsOf(node)].find((outer) => isStatement(outer.parent ?? outer)) ?? node;

export const isFunction = (node: Node): boolean =>
  is(node, "function_definition", "lambda_expression");
export const functionOf = (node: Node): Node | undefined => ancestorsOf(node).find(isFunction);

export const isBinary = (node: Node | undefined, ...operators: string[]): boolean =>
  is(node, "binary_expression") && operators.includes(node?.operator?.text ?? "");

export const isIndex = ({ parent }: Node): boolean => is(parent, "subscript_argument_list");
export const isEntry = (node?: Node): boolean =>
  is(node, "subscript_expression", "field_expression");
export const indexOf = (node?: Node): Node | undefined => part(node, "indices")?.children[0];

/** The arguments of a loop macro, which is parsed as an `if`. */
export function loopArguments(node?: Node): Node[] | undefined {
  if (node?.type !== "if_statement" || /^if\b/.test(node.text)) return undefined;
  const flat = (list: Node): Node[] =>
    is(list, "comma_expression") ? list.children.flatMap(flat) : [list];
  return part(node, "condition")?.children.flatMap(flat);
}

export const isLoop = (node?: Node): boolean =>
  is(node, "for_statement", "for_range_loop", "while_statement", "do_statement") ||
  !!loopArguments(node);
export const isIf = (node?: Node): boolean => is(node, "if_statement") && !isLoop(node);

export const bodyOf = (node?: Node): Node | undefined =>
  is(node, "else_clause") ? node?.children[0] : (part(node, "body") ?? part(node, "consequence"));

/** A loop or a test up to its body. */
export function headOfStatement(node: Node): Pick<Node, "start" | "end" | "text"> {
  const before = node.text.slice(0, (bodyOf(node) ?? node).start - node.start);
  const text = before.replace(/(?:\s|\/\/.*|\/\*.*?\*\/)*$/, "");
  return { start: node.start, end: node.start + text.length, text };
}

export function isInLoopHead(node: Node): boolean {
  const [statement, outer] = ancestorsOf(node).filter(isStatement);
  return isLoop(statement?.field === "initializer" ? outer : statement);
}

/** The `dp` of `dp[i][j].first`. */
export function baseOf(node: Node): Node {
  const inner = (isEntry(node) || is(node, "pointer_expression")) && part(node, "argument");
  return inner ? baseOf(inner) : node;
}

/** The name that a call calls, without `std::` or template arguments. */
export function calleeOf(call: Node | undefined): Node | undefined {
  let name = is(call, "call_expression") ? part(call, "function") : undefined;
  while (is(name, "qualified_identifier", "template_function", "field_expression")) {
    name = part(name, "name") ?? part(name, "field");
  }
  return name;
}

export const meaningOf = (name?: Node): string => name?.meaning ?? name?.text ?? "";
export const isCallOf = (call: Node | undefined, names: RegExp): boolean =>
  names.test(meaningOf(calleeOf(call)));
export const argumentsOf = (call: Node): Node[] => part(call, "arguments")?.children ?? [];

/** The operands of `a >> b >> c`, or of another chain of one operator. */
export const chainOf = (node: Node, operator: string): Node[] =>
  isBinary(node, operator) ? [...chainOf(node.children[0], operator), node.children[1]] : [node];

export const isStream = (node: Node): boolean =>
  isBinary(node, "<<", ">>") &&
  /\bc(?:in|out|err)$/.test(meaningOf(chainOf(node, node.operator?.text ?? "")[0]));

/** Text that stays whole as an operand. */
export const grouped = (node: Node): string =>
  is(
    node,
    "binary_expression",
    "conditional_expression",
    "assignment_expression",
    "comma_expression",
  )
    ? `(${node.text})`
    : node.text;
