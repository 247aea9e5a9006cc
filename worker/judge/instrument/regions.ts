// Marks the pieces of a program that can be to blame, so that it knows which one it is in.
// The arithmetic inside a loop is left alone, and is optimised as it was.

import {
  bodyOf,
  calleeOf,
  descendantsOf,
  is,
  isBinary,
  isCallOf,
  isFunction,
  isIf,
  isLoop,
  isStatement,
  isStream,
  type Node,
  part,
  recursionsIn,
  type Syntax,
  type Variable,
  within,
} from "../cpp/syntax/index.ts";
import { shifted, spliced } from "../cpp/text.ts";
import { isConstexpr } from "./hosts.ts";

const COSTLY =
  /sort$|^(?:mem(?:set|cpy|move)|fill|fill_n|copy|accumulate|partial_sum|\w+_element|\w+_permutation|\w+_bound|reverse|rotate|(?:inplace_)?merge|\w+_heap|iota|find|count|contains|(?:push|emplace|pop)\w*|insert|erase|assign|resize|reserve|clear|f?printf|fflush|[mc]alloc)$/;
const CONTAINER = /^(?:(?:unordered_|multi)*(?:map|set)|priority_queue|queue|stack|list|string)\b/;

export interface Region {
  node: Node;
  kind: "loop" | "recursion" | "statement";
}

export const isContainer = ({ type, node }: Pick<Variable, "type" | "node">): boolean =>
  CONTAINER.test(type.base) ||
  (type.depth > 0 &&
    !is(node?.parent, "array_declarator", "pointer_declarator", "reference_declarator"));

/** Whether a node calls on the library for more than a few steps, or copies a container. */
function isCostly(node: Node, { variables, variableOf, typeOf }: Syntax): boolean {
  const own =
    is(node, "call_expression") &&
    variables.findLast(({ role, name }) => role === "function" && name === calleeOf(node)?.text);
  const list = own ? within(own.declaration as Node, "parameter_list")[0] : undefined;
  const [first] = node.children;
  return (
    (own
      ? variables.some((each) => list && each.declaration?.parent === list && isContainer(each))
      : isCallOf(node, COSTLY)) ||
    is(node, "new_expression") ||
    (isStream(node) && isBinary(node, "<<")) ||
    (is(node, "subscript_expression") &&
      CONTAINER.test(typeOf(first).base) &&
      typeOf(first).depth === 0) ||
    (is(node, "assignment_expression") &&
      isContainer({ type: typeOf(first), node: variableOf(first)?.node })) ||
    variables.some(
      (each) => each.declaration === node && each.role !== "function" && isContainer(each),
    )
  );
}

/** A region's number is its place in the list, from 1. */
export function regionsIn(syntax: Syntax): Region[] {
  const recursions = recursionsIn(syntax);
  const globals = within(syntax.root, "declaration").filter(({ parent }) =>
    is(parent, "translation_unit", "declaration_list"),
  );
  const nodes = syntax.functions
    .filter((each) => !isConstexpr(each))
    .flatMap((each) => descendantsOf(each));
  return [...globals, ...nodes].flatMap((node): Region[] => {
    if (recursions.includes(node)) return [{ node, kind: "recursion" }];
    if (isLoop(node)) return [{ node, kind: "loop" }];
    const isPlain =
      (is(node, "expression_statement", "return_statement", "declaration") &&
        node.field !== "initializer" &&
        !is(node.parent, "condition_clause", "case_statement")) ||
      (is(node.parent, "condition_clause") &&
        isIf(node.parent?.parent) &&
        node.field === "value" &&
        !is(node, "declaration"));
    const isDefinition = node.children.some((child) =>
      is(part(child, "value"), "lambda_expression"),
    );
    return isPlain && !isDefinition && descendantsOf(node).some((inner) => isCostly(inner, syntax))
      ? [{ node, kind: "statement" }]
      : [];
  });
}

/**
 * The text with an `ELECTION_REGION` object alive in each region, and its `turn` called by each
 * turn of a loop. `before` may put more in front of a node.
 */
export function withRegions(
  { root, text }: Syntax,
  regions: Region[],
  before: (node: Node) => string = () => "",
): string {
  const ids = new Map(regions.map(({ node }, index) => [node, index + 1]));
  const opening = (id: number, isCall = false): string =>
    `ELECTION_REGION __election_${id}(${id}, ${isCall});`;

  function asRegion(node: Node, code: string): string {
    const id = ids.get(node);
    if (!id || isFunction(node)) return code;
    // Braces would hide the names that it declares.
    if (is(node, "declaration"))
      return `${opening(id)} ${code} bool __election_left_${id} = __election_${id}.__election_leave();`;
    return isStatement(node)
      ? `{ ${opening(id)} ${code} }`
      : `(ELECTION_REGION(${id}, false), ${code})`;
  }
  function asBody(node: Node, code: string): string {
    const { parent } = node;
    const id = parent && bodyOf(parent) === node && ids.get(parent);
    if (!id) return code;
    return `{ ${isLoop(parent) ? `__election_${id}.__election_turn();` : opening(id, true)} ${code} }`;
  }
  function marked(node: Node, from = node.start, to = node.end): string {
    const children = node.children.map((child) =>
      shifted({ ...child, text: marked(child) }, -from),
    );
    return asBody(node, asRegion(node, before(node) + spliced(text.slice(from, to), children)));
  }
  return marked(root, 0, text.length);
}
