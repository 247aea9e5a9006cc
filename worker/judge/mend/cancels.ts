// An edit such as `x.b - y.a < y.b - y.a` can pass only because its terms cancel. No teacher would write it.
import { ancestorsOf, holds, is, isBinary, type Node, type Syntax } from "../cpp/syntax/index.ts";
import { type Splice, shifted, spliced } from "../cpp/text.ts";

const COMPARISONS = ["<", "<=", ">", ">=", "==", "!="];
/** Each operator, with the one that undoes it. */
const INVERSES = [
  ["+", "-"],
  ["*", "/"],
];

export function makesTermsCancel({ sites }: Syntax, changes: Splice[]): boolean {
  return changes.some((change) => {
    const inner = sites.findLast((node) => is(node, "binary_expression") && holds(node, change));
    return (inner ? [inner, ...ancestorsOf(inner)] : []).some((node) =>
      INVERSES.some((pair) => cancels(node, pair, changes) && !cancels(node, pair, [])),
    );
  });
}

/** Whether one term stands for and against, in a sum or a product, or on both sides of a comparison. */
function cancels(whole: Node, [plus, minus]: string[], changes: Splice[]): boolean {
  if (!is(whole, "binary_expression")) return false;
  const edited = (part: Splice): string => {
    const own = changes.filter((change) => holds(part, change));
    const moved = own.map((change) => shifted(change, -part.start));
    return spliced(part.text, moved).replace(/\s/g, "");
  };
  const sides = [new Set<string>(), new Set<string>()];
  const sort = (node: Node, side: number): void => {
    const operator = is(node, "binary_expression") && node.operator && edited(node.operator);
    const isAgainst = operator === minus || (node === whole && isBinary(node, ...COMPARISONS));
    if (is(node, "parenthesized_expression") && node.children[0]) sort(node.children[0], side);
    else if (isAgainst || operator === plus) {
      sort(node.children[0], side);
      sort(node.children[1], isAgainst ? 1 - side : side);
      // `j + 1 < m + 1` is an ordinary way to write a bound.
    } else if (!is(node, "number_literal")) sides[side].add(edited(node));
  };
  sort(whole, 0);
  return [...sides[0]].some((term) => sides[1].has(term));
}
