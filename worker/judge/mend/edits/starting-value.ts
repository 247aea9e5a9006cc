import {
  is,
  isCallOf,
  isInfinity,
  isInLoopHead,
  isWhole,
  literalValue,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";
import { infinityAt } from "../layout.ts";

/** 0 or nothing where a minimum starts, and infinity where a sum does. */
export const startingValue: Editor = {
  at: ["argument_list", "init_declarator", "assignment_expression", "return_statement"],
  *propose(node, program) {
    const { typeOf, variables } = program;
    const [first, last] = [node.children[0], node.children.at(-1)];
    const isList = is(node, "argument_list");
    const type =
      variables.find(({ value }) => value === (isList ? node : last))?.type ??
      typeOf(isList ? node.parent : first);
    const isFilling =
      isList && (type.depth > 0 || isCallOf(node.parent, /^(?:vector|fill|fill_n|assign)$/));
    if (
      !last ||
      isInLoopHead(last) ||
      (isList && !isFilling) ||
      /^return\s+0;\s*\}\s*$/.test(program.text.slice(node.start))
    )
      return;
    const infinity = infinityAt(
      program,
      node.start,
      !isList && !is(node, "return_statement") && isWhole(type),
    );
    if (isList && first === last) {
      if (type.base === "real" && type.depth === 1 && isWhole(typeOf(last)))
        yield edit("starting-value", "common", put(node, `(${last.text}, ${infinity})`));
    } else if (is(last, "number_literal", "identifier") && program.isValue(last)) {
      if (literalValue(last.text) <= 0) yield edit("starting-value", "common", put(last, infinity));
      else if (isInfinity(last.text, program) || literalValue(last.text) > 500_000)
        yield edit("starting-value", "rare", put(last, "0"));
    }
  },
};
