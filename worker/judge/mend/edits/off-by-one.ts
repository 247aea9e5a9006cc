import {
  grouped,
  is,
  isArray,
  isBinary,
  isCallOf,
  isEntry,
  isIndex,
  isInLoopHead,
  isReal,
  isWhole,
  literalValue,
  type Node,
  type NodeType,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, type Kind, type Program, type Proposal, put } from "../edit.ts";

/** Parents in which `x + 1` needs no parentheses. */
// biome-ignore format: many names a line
const LOOSE: NodeType[] = [
  "subscript_argument_list", "argument_list", "initializer_list", "parenthesized_expression",
  "init_declarator", "assignment_expression", "comma_expression", "condition_clause",
  "return_statement", "array_declarator", "conditional_expression",
];
const TAKES_RANGE = /sort|fill|accumulate|_element|reverse|iota|partial_sum|copy/;

function* ofLiteral(node: Node, kind: Kind, { typeOf }: Program): Generator<Proposal> {
  const { parent } = node;
  const [value, isFloating] = [literalValue(node.text), isReal(typeOf(node))];
  const isLastTerm = isBinary(parent, "+", "-") && node.field === "right";
  if (isLastTerm || !Number.isInteger(value) || (isFloating && isBinary(parent, "*"))) return;
  // Of large numbers, only a loop's limit near one of the task's is likely to be off.
  if (
    Math.abs(value) > 2 &&
    !(kind === "bound" && [500, 1000].some((most) => Math.abs(value - most) <= 1))
  )
    return;
  const isStart = kind === "off-by-one" && is(parent, "init_declarator", "assignment_expression");
  for (const next of [value - 1, value + 1]) {
    const literal = `${next}${isFloating ? ".0" : ""}`;
    const grade = next === 0 || (next === 1 && value === 0) ? "likely" : "rare";
    yield edit(
      isStart ? "starting-value" : kind,
      grade,
      put(node, next < 0 && !is(parent, ...LOOSE) ? `(${literal})` : literal),
    );
  }
}

/** `x + 1` as `x`, `x + 2` or `x - 1` would have it. */
function* ofSum(node: Node, kind: Kind, { typeOf }: Program): Generator<Proposal> {
  const {
    parent,
    children: [rest, term],
  } = node;
  const amount = literalValue(term.text) * (isBinary(node, "-") ? -1 : 1);
  const isFloating = isReal(typeOf(term));
  const isBare =
    is(parent, "parenthesized_expression") &&
    !is(rest, "binary_expression") &&
    !is(parent?.parent, "cast_expression", "sizeof_expression");
  for (const next of Math.abs(amount) <= 5 ? [amount - 1, amount + 1] : []) {
    const sum = `${rest.text} ${next < 0 ? "-" : "+"} ${Math.abs(next)}${isFloating ? ".0" : ""}`;
    if (next !== 0) yield edit(kind, Math.abs(next) > 1 ? "rare" : "common", put(node, sum));
    else if (isFloating) yield edit(kind, "likely", put(node, `(double)${grouped(rest)}`));
    else yield edit(kind, "likely", put(isBare && parent ? parent : node, rest.text));
  }
}

export const offByOne: Editor = {
  at: [
    "identifier",
    "number_literal",
    "binary_expression",
    "call_expression",
    "subscript_expression",
    "field_expression",
  ],
  keepsType: true,
  *propose(node, program) {
    const { parent, field, text } = node;
    if (!parent || !program.isValue(node)) return;
    const kind = isInLoopHead(node) ? "bound" : isIndex(node) ? "index" : "off-by-one";
    if (is(node, "number_literal")) return yield* ofLiteral(node, kind, program);
    if (isBinary(node, "+", "-") && is(node.children[1], "number_literal"))
      return yield* ofSum(node, kind, program);

    const [type, variable] = [program.typeOf(node), program.variableOf(node)];
    const isPointer =
      (type.depth === 1 && (!variable || isArray(variable))) || /(?:begin|end)\(\w*\)/.test(text);
    const isPlace =
      isPointer && is(parent, "argument_list") && isCallOf(parent.parent, TAKES_RANGE);
    // Hours are seldom off by one; counts and places are.
    const isCount =
      isWhole(type) &&
      (!isEntry(node) || isIndex(node) || isInLoopHead(node)) &&
      variable?.role !== "constant";
    const isTerm = isBinary(parent, "+", "-") && !isReal(program.typeOf(parent));
    const isOtherSum = is(node, "binary_expression") && !isBinary(node, "+", "-", "/", "<<");
    if (
      isTerm ||
      isOtherSum ||
      !(isPlace || isCount) ||
      (field === "left" && parent.field === "condition")
    )
      return;
    const isLoose = is(parent, ...LOOSE) || isBinary(parent, "<", "<=", ">", ">=", "==", "!=");
    for (const sign of "+-") {
      const sum = `${isBinary(node, "<<") ? grouped(node) : text} ${sign} 1`;
      yield edit(kind, field === "left" ? "rare" : "common", put(node, isLoose ? sum : `(${sum})`));
    }
  },
};
