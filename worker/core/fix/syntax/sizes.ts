import type { Splice } from "../../source/text.ts";
import type { Program } from "./program.ts";
import { descendantsOf, type Node } from "./tree.ts";
import { literalValue } from "./types.ts";

export interface Size {
  /** The number, where it is written: in the brackets, or in a constant's definition. */
  place: Splice;
  /** With anything that is added to it. */
  value: number;
}

/** The fixed sizes of the arrays that the program uses. */
export function sizesIn({ variables, sites, variableOf, macros }: Program): Size[] {
  const termsOf = (node: Node, depth = 0): Splice[] =>
    descendantsOf(node).flatMap((leaf) => {
      if (leaf.type === "number_literal") return [leaf];
      if (!/^(?:type_)?identifier$/.test(leaf.type) || depth > 4) return [];
      const value = variableOf(leaf)?.role === "constant" && variableOf(leaf)?.value;
      return value
        ? termsOf(value, depth + 1)
        : (macros.get(leaf.text)?.body.filter(({ kind }) => kind === "number") ?? []);
    });
  const used = new Set(sites.map(({ text }) => text));
  const dimensions = variables
    .filter(({ name, type }) => type.depth > 0 && used.has(name))
    .flatMap(({ node, value, declaration }) => {
      const found: Node[] = [];
      for (let outer = node?.parent; outer?.type === "array_declarator"; outer = outer.parent)
        found.push(...outer.children.slice(1));
      const made =
        value?.type === "argument_list"
          ? descendantsOf(value).filter(({ type }) => type === "argument_list")
          : [];
      const lists = declaration
        ? descendantsOf(declaration).filter(
            ({ type, parent }) =>
              type === "template_argument_list" && parent?.text.startsWith("array"),
          )
        : [];
      return [
        ...found,
        ...made.flatMap(({ children }) => children.slice(0, 1)),
        ...lists.flatMap(({ children }) => children.slice(1)),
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
