import { is, isAlike, isReal, nameOfFunction, part, within } from "../../cpp/syntax/index.ts";
import { diagnosed, type Editor, pointed, put, putAt } from "../edit.ts";
import { inserted } from "../layout.ts";

export const missingReturn: Editor = {
  *propose(_, program) {
    for (const { name } of diagnosed(program, "no-return")) {
      const variable = program.variables.find(
        (each) => each.name === name && each.role === "function",
      );
      const definition =
        variable?.value ??
        variable?.declaration ??
        program.functions.find((each) => nameOfFunction(each) === name);
      const [type, body] = [part(definition, "type"), part(definition, "body")];
      const last = body?.children.at(-1);
      if (!body || !last) continue;
      const isValued = program.sites.some(
        (node) => node.text === name && !is(node.parent?.parent, "expression_statement"),
      );
      if (
        variable &&
        !isValued &&
        type &&
        !within(body, "return_statement").some(({ children }) => children[0])
      ) {
        yield pointed("return", put(type, "void"));
        continue;
      }
      const [action] = last.children;
      const stored = is(action, "assignment_expression") ? [action.children[0].text] : [];
      if (is(last, "expression_statement") && !stored[0] && !is(action, "update_expression"))
        yield pointed("return", putAt(last.start, "return "));
      const locals = program
        .visibleAt(last.end)
        .filter((each) => each.start > body.start && variable && isAlike(each.type, variable.type));
      const values = [
        ...stored,
        ...locals.map((each) => each.name).reverse(),
        variable && isReal(variable.type) ? "1e18" : "0",
      ];
      for (const value of values.slice(0, 3))
        yield pointed("return", inserted(program, "after", last, `return ${value};`));
    }
  },
};
