import { is } from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";

/** `i--` for `i++`, `++i` for `i++`, and `break` for `continue`. */
export const step: Editor = {
  at: ["update_expression", "break_statement", "continue_statement"],
  keepsType: true,
  *propose(node) {
    const { operator, parent, field, children } = node;
    if (!operator)
      return yield edit(
        "operator",
        "common",
        put(node, is(node, "break_statement") ? "continue;" : "break;"),
      );
    yield edit("direction", "rare", put(operator, operator.text === "++" ? "--" : "++"));
    if (field === "update" || is(parent, "expression_statement", "comma_expression")) return;
    const turned =
      operator.start === node.start
        ? children[0].text + operator.text
        : operator.text + children[0].text;
    yield edit("order", "common", put(node, turned));
  },
};
