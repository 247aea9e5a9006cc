import type { Splice } from "../text.ts";
import type { Node } from "./node.ts";
import type { Variable } from "./scope.ts";
import type { Syntax } from "./syntax.ts";
import { ancestorsOf, descendantsOf, is, part, within } from "./tree.ts";
import { literalValue } from "./types.ts";

export interface Size {
  /** The number, where it is written: in the brackets, or in a constant's definition. */
  place: Splice;
  /** With anything that is added to it. */
  value: number;
}

/** What stands in the brackets of an array's declaration. */
export const bracketsOf = ({ node }: Variable): Node[] =>
  (node ? ancestorsOf(node) : [])
    .filter((outer) => is(outer, "array_declarator"))
    .flatMap((outer) => part(outer, "size") ?? []);

export const isArray = ({ node }: Variable): boolean => is(node?.parent, "array_declarator");

/** The fixed sizes of the arrays that the program uses. */
export function sizesIn({ variables, sites, variableOf, macros }: Syntax): Size[] {
  const termsOf = (node: Node, depth = 0): Splice[] =>
    descendantsOf(node).flatMap((leaf) => {
      if (is(leaf, "number_literal")) return [leaf];
      if (!is(leaf, "identifier", "type_identifier") || depth > 4) return [];
      const value = variableOf(leaf)?.role === "constant" && variableOf(leaf)?.value;
      return value
        ? termsOf(value, depth + 1)
        : (macros.get(leaf.text)?.body.filter(({ kind }) => kind === "number") ?? []);
    });
  const used = new Set(sites.map(({ text }) => text));
  const dimensions = variables
    .filter(({ name, type }) => type.depth > 0 && used.has(name))
    .flatMap((variable) => {
      const { value, declaration } = variable;
      const made = value?.type === "argument_list" ? within(value, "argument_list") : [];
      const lists = declaration ? within(declaration, "template_argument_list") : [];
      return [
        ...bracketsOf(variable),
        ...made.flatMap(({ children }) => children.slice(0, 1)),
        ...lists.flatMap(({ parent, children }) =>
          parent?.text.startsWith("array") ? children.slice(1) : [],
        ),
      ];
    });

  const sizes = new Map<number, Size>();
  for (const dimension of dimensions.filter(({ text }) => !/[*<]/.test(text))) {
    const terms = termsOf(dimension).sort((x, y) => literalValue(y.text) - literalValue(x.text));
    const value = terms.reduce((sum, { text }) => sum + literalValue(text), 0);
    if (terms[0] && !(Number(sizes.get(terms[0].start)?.value) < value))
      sizes.set(terms[0].start, { place: terms[0], value });
  }
  return [...sizes.values()].filter(({ value }) => value > 4);
}
