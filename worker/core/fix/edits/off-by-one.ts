import { atEach, type Edit, edit, isInLoopHead, put } from "../edit.ts";
import type { Program } from "../syntax/program.ts";
import {
  argumentsOf,
  baseOf,
  calleeOf,
  chainOf,
  descendantsOf,
  grouped,
  isBinary,
  type Node,
  part,
} from "../syntax/tree.ts";
import { isReal, isWhole, literalValue } from "../syntax/types.ts";
import { isValue } from "../syntax/values.ts";

const SUMS =
  "identifier number_literal binary_expression call_expression subscript_expression field_expression";
/** Parents in which `x + 1` needs no parentheses. */
const LOOSE =
  /^(?:subscript_argument_list|argument_list|initializer_list|parenthesized_expression|init_declarator|assignment_expression|comma_expression|condition_clause|return_statement|array_declarator|conditional_expression)$/;

function kindAt(node: Node): Edit["kind"] {
  if (isInLoopHead(node)) return "bound";
  return node.parent?.type === "subscript_argument_list" ? "index" : "off-by-one";
}

/** `x + 1` as `x`, `x + 2` or `x - 1` would have it. */
function* shiftedTerm(node: Node, [rest, term]: Node[], program: Program): Generator<Edit> {
  const amount = literalValue(term.text) * (node.operator?.text === "-" ? -1 : 1);
  const isFloating = isReal(program.typeOf(term));
  const suffix = isFloating ? ".0" : "";
  const isBare =
    node.parent?.type === "parenthesized_expression" &&
    node.parent.field !== "condition" &&
    rest.type !== "binary_expression" &&
    !/^(?:cast|sizeof)_/.test(`${node.parent.parent?.type}`);
  for (const next of [amount - 1, amount + 1]) {
    const sum = `${rest.text} ${next < 0 ? "-" : "+"} ${Math.abs(next)}${suffix}`;
    if (next !== 0) yield edit(kindAt(node), Math.abs(next) > 1 ? 3 : 1.5, put(node, sum));
    else if (isFloating) yield edit(kindAt(node), 1.3, put(node, `(double)${grouped(rest)}`));
    else yield edit(kindAt(node), 1.3, put(isBare ? (node.parent as Node) : node, rest.text));
  }
}

export const offByOne = atEach(SUMS, function* (node, program) {
  const { parent, children, text } = node;
  const type = program.typeOf(node);
  if (!parent || !isValue(node, program)) return;
  const kind = kindAt(node);
  const isTerm = isBinary(parent, "+", "-") && !isReal(program.typeOf(parent));
  if (node.type === "number_literal") {
    const value = literalValue(text);
    const isLastTerm = isBinary(parent, "+", "-") && node.field === "right";
    if (
      isLastTerm ||
      !Number.isInteger(value) ||
      Math.abs(value) > 2 ||
      (isReal(type) && isBinary(parent, "*"))
    )
      return;
    const isStart =
      kind === "off-by-one" && /^(?:init_declarator|assignment_expression)$/.test(parent.type);
    for (const next of [value - 1, value + 1]) {
      const cost = next === 0 || (next === 1 && value === 0) ? 1.2 : 2.8;
      const literal = `${next}${isReal(type) ? ".0" : ""}`;
      yield edit(
        isStart ? "starting-value" : kind,
        cost,
        put(node, next < 0 && !LOOSE.test(parent.type) ? `(${literal})` : literal),
      );
    }
    return;
  }

  if (isBinary(node, "+", "-") && children[1].type === "number_literal") {
    if (literalValue(children[1].text) <= 5) yield* shiftedTerm(node, children, program);
    return;
  }
  const isPlace =
    parent.type === "argument_list" &&
    /sort|fill|accumulate|_element|reverse|iota|partial_sum|copy/.test(
      `${calleeOf(parent.parent)?.text}`,
    ) &&
    ((type.depth === 1 &&
      (node.type !== "identifier" ||
        program.variableOf(node)?.node?.parent?.type === "array_declarator")) ||
      /(?:begin|end)\(\w*\)/.test(text));
  // Hours are seldom off by one; counts and places are.
  const isHours =
    /^(?:subscript|field)_/.test(node.type) && parent.type !== "subscript_argument_list";
  const isCount = isWhole(type) && !isHours && program.variableOf(node)?.role !== "constant";
  if (
    isTerm ||
    !(isPlace || isCount) ||
    (node.type === "binary_expression" && !isBinary(node, "+", "-", "/", "<<"))
  )
    return;
  if (node.field === "left" && parent.field === "condition") return;
  const isLoose = LOOSE.test(parent.type) || isBinary(parent, "<", "<=", ">", ">=", "==", "!=");
  const operand = isBinary(node, "<<") ? grouped(node) : text;
  for (const [sign, cost] of [
    ["+", 1.6],
    ["-", 1.7],
  ] as const) {
    const sum = `${operand} ${sign} 1`;
    yield edit(
      kind,
      cost + (node.field === "left" ? 0.5 : 0),
      put(node, isLoose ? sum : `(${sum})`),
    );
  }
});

/** Counting from 0 where the rest of the program counts from 1, or the other way round. */
export const otherOrigin = atEach("for_statement call_expression", function* (node) {
  const start = descendantsOf(part(node, "initializer") ?? node).find(
    ({ type }) => type === "number_literal",
  );
  const operator = node.type === "for_statement" && part(node, "condition")?.operator;
  if (start && operator && /^(?:0<|1<=)$/.test(start.text + operator.text)) {
    const [origin, sign] = start.text === "0" ? ["1", "<="] : ["0", "<"];
    yield edit("bound", 2.2, put(start, origin), put(operator, sign));
  }
  const [first, last] = argumentsOf(node);
  if (!isBinary(last, "+") || !last.text.startsWith(baseOf(chainOf(first, "+")[0]).text)) return;
  const [from, to] = [first, last].map(({ text }) => text.replace(/\s*\+\s*1\b/, ""));
  if (from === first.text)
    yield edit("off-by-one", 1.5, put(first, `${from} + 1`), put(last, `${last.text} + 1`));
  else if (to !== last.text) yield edit("off-by-one", 1.5, put(first, from), put(last, to));
});
