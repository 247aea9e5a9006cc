import {
  argumentsOf,
  grouped,
  is,
  isBinary,
  isCallOf,
  isInLoopHead,
  isReal,
  isWhole,
  part,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";

/** A cast to an integer, a rounding, or an `accumulate` that adds in the type of its 0. */
export const truncation: Editor = {
  at: ["cast_expression", "call_expression"],
  *propose(node, { typeOf, typeNamed }) {
    const [type, value] = is(node, "cast_expression")
      ? node.children
      : [part(node, "function"), argumentsOf(node).at(-1)];
    if (!type || !value || isInLoopHead(node)) return;
    if (isCallOf(node, /^accumulate$/) && isWhole(typeOf(value)))
      yield edit("type", "common", put(value, "0.0"));
    if (isCallOf(node, /^(?:floor|ceil|round|abs)$/))
      yield edit("function", "common", put(node, grouped(value)));
    const [name] =
      /(?<=^static_cast\s*<).*(?=>)|^[\w ]+$|(?<=^\()[\w ]+(?=\)$)/.exec(type.text) ?? [];
    const isCut = isReal(typeOf(value)) || (isWhole(typeOf(value)) && isBinary(node.parent, "/"));
    if (name && isWhole(typeNamed(name)) && isCut)
      yield edit("type", "likely", put(type, type.text.replace(name, "double")));
  },
};
