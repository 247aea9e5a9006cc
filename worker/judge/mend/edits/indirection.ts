import {
  expressionOf,
  indexOf,
  is,
  isCallOf,
  isIndex,
  isInLoopHead,
  isWhole,
  part,
  type Use,
  writes,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";

/** A place in the input for a place in the sorted order, or the other way round. */
export const indirection: Editor = {
  at: ["identifier", "subscript_expression"],
  keepsType: true,
  *propose(node, { typeOf, isValue, visibleAt, usesOf }) {
    if (!isWhole(typeOf(node)) || !isValue(node) || isInLoopHead(node)) return;
    const isNumbering = ({ node: name }: Use): boolean => {
      const whole = expressionOf(name);
      return (
        isCallOf(whole, /^iota$/) ||
        (whole.operator?.text === "=" &&
          indexOf(whole.children[0])?.text === whole.children[1]?.text)
      );
    };
    for (const order of visibleAt(node.start)) {
      if (
        order.type.base !== "whole" ||
        order.type.depth !== 1 ||
        !usesOf(order).filter(writes).some(isNumbering)
      )
        continue;
      const index = part(node, "argument")?.text === order.name && indexOf(node);
      if (index) yield edit("index", "rare", put(node, index.text));
      else if (is(node, "identifier") && (isIndex(node) || node.field === "value"))
        yield edit("index", "rare", put(node, `${order.name}[${node.text}]`));
    }
  },
};
