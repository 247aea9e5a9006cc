// The size of an array on a contest's machine, as far as its declaration tells it.

import { spelled } from "../tokens.ts";
import type { Node } from "./node.ts";
import type { Variable } from "./scope.ts";
import { bracketsOf } from "./sizes.ts";
import type { Syntax } from "./syntax.ts";
import { ancestorsOf, is, part, within } from "./tree.ts";
import { literalValue } from "./types.ts";

// biome-ignore format: many a line
const BYTES: [RegExp, number][] = [
  [/^long double$|__int128/, 16], [/double|long|64|^size_t$/, 8], [/float|32|^(?:(?:un)?signed ?)?(?:int)?$/, 4],
  [/short|16/, 2], [/char|bool|8/, 1],
];
const OPERATORS: Record<string, (x: number, y: number) => number> = {
  "+": (x, y) => x + y,
  "-": (x, y) => x - y,
  "*": (x, y) => x * y,
  "/": (x, y) => Math.trunc(x / y),
  "<<": (x, y) => x * 2 ** y,
};

/** NaN unless it is made of numbers and constants. */
export function constantValue(node: Node | undefined, syntax: Syntax, depth = 0): number {
  if (!node || depth > 20) return Number.NaN;
  const amountOf = (inner?: Node): number => constantValue(inner, syntax, depth + 1);
  const [first, second] = node.children;
  if (is(node, "number_literal")) return literalValue(node.text);
  if (is(node, "parenthesized_expression", "cast_expression", "type_descriptor"))
    return amountOf(node.children.at(-1));
  if (node.operator)
    return OPERATORS[node.operator.text]?.(amountOf(first), amountOf(second)) ?? Number.NaN;
  // A macro has no tree, and is most often a number or a sum of two.
  const terms = spelled(syntax.macros.get(node.text)?.body ?? [])
    .replace(/[()]/g, "")
    .split("+");
  if (terms[0]) return terms.reduce((sum, term) => sum + literalValue(term), 0);
  const variable = syntax.variableOf(node);
  return variable?.role === "constant" ? amountOf(variable.value) : Number.NaN;
}

/** A type's size and its alignment. */
function layoutOf(
  type: Node | undefined,
  syntax: Syntax,
  depth = 0,
): [bytes: number, alignment: number] {
  const record = (members: [number, number][]): [number, number] => {
    const alignment = Math.max(1, ...members.map(([, own]) => own));
    const up = (bytes: number, to: number): number => Math.ceil(bytes / to) * to;
    return [
      up(
        members.reduce((end, [bytes, own]) => up(end, own) + bytes, 0),
        alignment,
      ),
      alignment,
    ];
  };
  const ofName = (name: string): [number, number] => {
    const [, first, second] = /^pair<([\w ]+),([\w ]+)>$/.exec(name) ?? [];
    if (first) return record([ofName(first), ofName(second)]);
    const plain =
      /^int$/.test(name) && syntax.macros.has("int")
        ? spelled(syntax.macros.get("int")?.body ?? [])
        : name;
    const isBuiltIn =
      /^(?:(?:long|short|int|signed|unsigned|double|float|char|bool|size_t|u?int\d+_t|__int128) ?)+$/.test(
        plain,
      );
    const bytes = (isBuiltIn && BYTES.find(([pattern]) => pattern.test(plain))?.[1]) || Number.NaN;
    return [bytes, bytes];
  };
  if (!type || depth > 8) return ofName("");
  const [item, length] = /^(?:std::)?array\b/.test(type.text)
    ? within(type, "template_argument_list")[0].children
    : [];
  if (item) {
    const [bytes, alignment] = layoutOf(item, syntax, depth + 1);
    return [bytes * constantValue(length, syntax), alignment];
  }
  const name = syntax.expanded(type.text);
  const owner = within(syntax.root, "struct_specifier", "class_specifier").find(
    (each) => part(each, "body") && (each === type || part(each, "name")?.text === name),
  );
  const fields = syntax.variables.filter(
    ({ role, start, declaration }) =>
      role === "field" &&
      start === part(owner, "body")?.start &&
      !/^static/.test(declaration?.text ?? ""),
  );
  return owner
    ? record(fields.map((field) => layoutOfVariable(field, syntax, depth + 1)))
    : ofName(name);
}

function layoutOfVariable(variable: Variable, syntax: Syntax, depth = 0): [number, number] {
  const isAddress =
    variable.node &&
    ancestorsOf(variable.node).some((outer) =>
      is(outer, "pointer_declarator", "reference_declarator"),
    );
  const [bytes, alignment] = isAddress
    ? [8, 8]
    : layoutOf(part(variable.declaration, "type"), syntax, depth);
  return [
    bracketsOf(variable).reduce((all, size) => all * constantValue(size, syntax), bytes),
    alignment,
  ];
}

/** NaN where it cannot be told. */
export const megabytesOf = (variable: Variable, syntax: Syntax): number =>
  layoutOfVariable(variable, syntax)[0] / 2 ** 20;

export const variableLengthArraysIn = (syntax: Syntax): Variable[] =>
  syntax.variables.filter(
    (variable) =>
      syntax.sites.includes(variable.declaration as Node) &&
      is(variable.declaration?.parent, "compound_statement") &&
      bracketsOf(variable).some((size) =>
        syntax.usesIn(size).some((use) => use.variable.role !== "constant"),
      ),
  );
