import { is } from "../../cpp/syntax/index.ts";
import { type Editor, edit, type Grade, put } from "../edit.ts";

const MEANT: Record<string, Record<string, Grade>> = {
  "=": { "+=": "common" },
  "+=": { "=": "common", "-=": "rare" },
  "-=": { "+=": "common", "=": "rare" },
  "*=": { "/=": "common", "+=": "rare" },
  "/=": { "*=": "common" },
};

/** One kind of assignment for another, or for a test. */
export const assignment: Editor = {
  at: ["assignment_expression", "binary_expression"],
  *propose({ operator, parent, field, children }, { typeOf }) {
    const { base, depth } = typeOf(children[0]);
    if (!operator || depth > 0 || !["whole", "real", ""].includes(base)) return;
    if (operator.text === "=" && (is(parent, "condition_clause") || field === "condition"))
      yield edit("comparison", "likely", put(operator, "=="));
    if (operator.text === "==" && is(parent, "expression_statement"))
      yield edit("assignment", "likely", put(operator, "="));
    for (const [sign, grade] of Object.entries(MEANT[operator.text] ?? {}))
      yield edit("assignment", grade, put(operator, sign));
  },
};
