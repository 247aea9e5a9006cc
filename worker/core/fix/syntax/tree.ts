/** A piece of a program, by the names of tree-sitter's C++ grammar. */
export interface Node {
  type: string;
  /** Its part in its parent, such as "condition". */
  field?: string;
  start: number;
  end: number;
  text: string;
  parent?: Node;
  children: Node[];
  operator?: { start: number; end: number; text: string };
}

export const part = (node: Node | undefined, field: string): Node | undefined =>
  node?.children.find((child) => child.field === field);

export function descendantsOf(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of node.children) descendantsOf(child, found);
  return found;
}

/** The nearest first. */
export function ancestorsOf({ parent }: Node): Node[] {
  const found: Node[] = [];
  for (let node = parent; node; node = node.parent) found.push(node);
  return found;
}

export const isStatement = ({ type }: Node): boolean =>
  type.endsWith("_statement") || type === "for_range_loop" || type === "declaration";

export const statementOf = (node: Node): Node | undefined =>
  [node, ...ancestorsOf(node)].find(isStatement);

export const isBinary = (node: Node | undefined, ...operators: string[]): boolean =>
  node?.type === "binary_expression" && operators.includes(`${node.operator?.text}`);

/** The `dp` of `dp[i][j].first`. */
export function baseOf(node: Node): Node {
  const inner =
    /^(?:subscript|field|pointer)_expression$/.test(node.type) && part(node, "argument");
  return inner ? baseOf(inner) : node;
}

/** The name that a call calls, without `std::` or template arguments. */
export function calleeOf(call: Node | undefined): Node | undefined {
  let name = call?.type === "call_expression" ? part(call, "function") : undefined;
  while (name && /^(?:qualified_identifier|template_function|field_expression)$/.test(name.type)) {
    name = part(name, "name") ?? part(name, "field");
  }
  return name;
}

export const argumentsOf = (call: Node): Node[] => part(call, "arguments")?.children ?? [];

/** The operands of `a >> b >> c`, or of another chain of one operator. */
export function chainOf(node: Node, operator: string): Node[] {
  return isBinary(node, operator)
    ? [...chainOf(node.children[0], operator), node.children[1]]
    : [node];
}

export const mentions = (node: Node, name: string): boolean =>
  node.text.includes(name) &&
  descendantsOf(node).some(({ text, children }) => text === name && !children[0]);

/** Text that stays whole as an operand. */
export const grouped = ({ type, text }: Node): string =>
  /^(?:binary|conditional|assignment|comma)_expression$/.test(type) ? `(${text})` : text;
