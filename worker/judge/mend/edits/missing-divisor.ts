import { countsAt, isBinary, isNumber, isReal } from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";

/** Hours that are not shared among the speakers. */
export const missingDivisor: Editor = {
  at: ["subscript_expression", "field_expression", "identifier", "call_expression"],
  *propose(node, program) {
    const { parent, text } = node;
    const isAddend =
      (isBinary(parent, "+") || parent?.operator?.text === "+=") && isReal(program.typeOf(parent));
    if (!isAddend || !isNumber(program.typeOf(node)) || !program.isValue(node)) return;
    for (const { name } of countsAt(node.start, program).filter(({ role }) => role !== "plain")) {
      for (const divisor of [`(${name} + 1.0)`, `(double)${name}`])
        yield edit("operator", "remote", put(node, `${text} / ${divisor}`));
    }
  },
};
