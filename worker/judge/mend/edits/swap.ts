import {
  indexOf,
  is,
  isAlike,
  isBinary,
  isCallOf,
  isEntry,
  isNumber,
  isStream,
  isWhole,
  loopArguments,
  type Node,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, type Grade, type Proposal, put } from "../edit.ts";

const swapped = (grade: Grade, one: Node, other: Node): Proposal =>
  edit("order", grade, put(one, other.text), put(other, one.text));

/** Two operands, arguments or indices, or an index and a value, that have traded places. */
export const swap: Editor = {
  *propose(_, { sites, typeOf, isValue }) {
    for (const node of sites) {
      const [first, second, third] = node.children;
      if (is(node, "conditional_expression") && third) yield swapped("rare", second, third);
      if (
        isBinary(node, "-", "/") &&
        !is(second, "number_literal") &&
        !is(first, "binary_expression")
      )
        yield swapped("rare", first, second);
      if (isStream(node) && isBinary(node, ">>") && isBinary(first, ">>"))
        yield swapped("common", first.children[1], second);
      const index = indexOf(
        is(node, "subscript_expression", "assignment_expression") ? first : undefined,
      );
      const other = indexOf(node) ?? second;
      if (index && other && isWhole(typeOf(other)))
        yield swapped(indexOf(node) ? "common" : "rare", index, other);

      const isList =
        is(node, "argument_list", "initializer_list", "structured_binding_declarator") &&
        !isCallOf(node.parent, /^(?:f?min|f?max|swap|sort)$/);
      const items = isList ? node.children : (loopArguments(node)?.slice(1) ?? []);
      for (const [at, item] of items.slice(1, 6).entries()) {
        const [one, another] = [typeOf(items[at]), typeOf(item)];
        const isPlain = !is(node, "argument_list") || is(item, "pointer_expression");
        const fits =
          isAlike(one, another) ||
          (isNumber(one) && isNumber(another)) ||
          (isPlain && item.type === items[at].type);
        if (fits && (isPlain || isValue(items[at]) || is(item, "identifier") || isEntry(item)))
          yield swapped("common", items[at], item);
      }
    }
  },
};
