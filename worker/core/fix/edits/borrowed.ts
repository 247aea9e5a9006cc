import { atEach, type Editor, edit, isInLoopHead, put, wide } from "../edit.ts";
import type { Program } from "../syntax/program.ts";
import { descendantsOf, isBinary, type Node, part } from "../syntax/tree.ts";
import { isWhole } from "../syntax/types.ts";
import { isValue } from "../syntax/values.ts";

const isKnownAt = (node: Node, offset: number, { visibleAt, variableOf }: Program): boolean => {
  const visible = new Set(visibleAt(offset).map(({ name }) => name));
  return descendantsOf(node).every(
    (name) => name.type !== "identifier" || !variableOf(name) || visible.has(name.text),
  );
};

/** The speakers of the whole team in the place of those so far, or the other way round. */
export const otherDivisor: Editor = function* (program) {
  const divisors = program.sites.filter(
    (node) => node.field === "right" && isBinary(node.parent, "/"),
  );
  for (const divisor of divisors) {
    for (const other of divisors.slice(0, 12)) {
      if (isKnownAt(other, divisor.start, program))
        yield wide(edit("variable", 3.1, put(divisor, other.text)));
    }
  }
};

/** A place in the input for a place in the sorted order, or the other way round. */
export const indirection = atEach("identifier subscript_expression", function* (node, program) {
  if (!isWhole(program.typeOf(node)) || !isValue(node, program) || isInLoopHead(node)) return;
  const orders = program.visibleAt(node.start).filter(({ name, type }) => {
    const isNumbered = new RegExp(
      `iota\\((?:\\w+\\()?${name}\\b|\\b${name}\\[(\\w+)\\] *= *\\1\\b`,
    ).test(program.text);
    return type.base === "whole" && type.depth === 1 && isNumbered;
  });
  const isPlace = node.parent?.type === "subscript_argument_list" || node.field === "value";
  for (const { name } of orders) {
    const index = part(node, "argument")?.text === name && part(node, "indices")?.children[0];
    if (index) yield edit("index", 2.6, put(node, index.text));
    else if (isPlace && node.type === "identifier")
      yield edit("index", 2.4, put(node, `${name}[${node.text}]`));
  }
});

/** `k - i` for `n`, where the program has that count elsewhere. */
export const otherCount: Editor = function* (program) {
  const isCount = (node: Node): boolean =>
    isBinary(node, "+", "-") && isWhole(program.typeOf(node)) && !node.text.includes("[");
  const counts = [
    ...new Map(program.sites.filter(isCount).map((node) => [node.text, node])).values(),
  ].slice(0, 10);
  const limits = program.sites.filter(
    (node) => node.field === "right" && node.parent?.field === "condition" && isInLoopHead(node),
  );
  for (const limit of limits) {
    for (const count of counts) {
      if (isKnownAt(count, limit.start, program)) yield edit("bound", 4.3, put(limit, count.text));
    }
  }
};

/** `f[now]` for `f[now ^ 1]`, where the program indexes that table so elsewhere. */
export const otherIndex: Editor = function* (program) {
  const lookUps = program.sites.flatMap((node) => {
    const index = node.type === "subscript_expression" && part(node, "indices")?.children[0];
    return index ? [{ table: part(node, "argument")?.text.replace(/\[.*?\]/g, "[]"), index }] : [];
  });
  const computed = lookUps.filter(({ index }) => index.type === "binary_expression").slice(0, 30);
  for (const { table, index } of lookUps) {
    for (const other of computed) {
      if (other.table === table && isKnownAt(other.index, index.start, program))
        yield edit("index", 3.3, put(index, other.index.text));
    }
  }
};
