// Marks the pieces of a program that can be to blame, so that it knows which one it is in.
// The arithmetic inside a loop is left alone, and is optimised as it was.

import { decodeOutput } from "../../core/check/numeral.ts";
import { jobOf } from "../cpp/build.ts";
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
import { spliced } from "../cpp/text.ts";
import type { CompileJob } from "../cpp/toolchain.ts";
import type { Mishap } from "../run.ts";
import type { CompiledBuild } from "./draft.ts";
import { type Word, wordsIn } from "./harness.ts";
import { isConstexpr } from "./hosts.ts";

const COSTLY =
  /sort$|^(?:mem(?:set|cpy|move)|fill|fill_n|copy|accumulate|partial_sum|\w+_element|\w+_permutation|\w+_bound|reverse|rotate|(?:inplace_)?merge|\w+_heap|iota|find|count|contains|(?:push|emplace|pop)\w*|pb|eb|insert|erase|assign|resize|reserve|clear|f?printf|fflush|[mc]alloc)$/;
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
  const marked = (node: Node, from = node.start, to = node.end): string => {
    const children = node.children.map((child) => ({
      start: child.start - from,
      end: child.end - from,
      text: marked(child),
    }));
    const own = before(node) + spliced(text.slice(from, to), children);
    const [id, outer] = [
      ids.get(node),
      node.parent && bodyOf(node.parent) === node && ids.get(node.parent),
    ];
    const opening = (number: number, isCall = false): string =>
      `ELECTION_REGION __election_${number}(${number}, ${isCall});`;
    let whole = own;
    if (id && is(node, "declaration"))
      whole = `${opening(id)} ${own} bool __election_left_${id} = __election_${id}.leave();`;
    else if (id && isStatement(node)) whole = `{ ${opening(id)} ${own} }`;
    else if (id && !isFunction(node)) whole = `(ELECTION_REGION(${id}, false), ${own})`;
    if (!outer) return whole;
    return `{ ${isLoop(node.parent) ? `__election_${outer}.turn();` : isFunction(node.parent as Node) ? opening(outer, true) : ""} ${whole} }`;
  };
  return marked(root, 0, text.length);
}

/** Builds a probe's text as the program was built, and gives what it says on an input. */
export async function listenerTo(
  { made: { toolchain, recipe } }: CompiledBuild,
  text: string,
  options: Pick<CompileJob, "isSampled" | "signal">,
): Promise<
  ((input: string, seconds: number) => Promise<{ words: Word[]; mishap?: Mishap }>) | undefined
> {
  const job = jobOf(text, recipe, "c++");
  const { run } = await toolchain.compile({ ...job, flags: [...job.flags, "-w"], ...options });
  return (
    run &&
    (async (input, seconds) => {
      const { output, mishap } = await run(input, { seconds, signal: options.signal });
      return { words: wordsIn(decodeOutput(output)).words, mishap };
    })
  );
}
