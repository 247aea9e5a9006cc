import { baseOf, bodyOf, is, isIf, part, within } from "../../cpp/syntax/index.ts";
import { type Editor, edit, lacking, put } from "../edit.ts";
import { inserted } from "../layout.ts";

/** A memo that is read and never written. */
export const missingMemo: Editor = {
  at: ["if_statement"],
  savesTime: true,
  *propose(node, program) {
    const test = part(node, "condition")?.children[0];
    const kept = within(bodyOf(node) ?? node, "return_statement")[0]?.children[0];
    const last = node.parent?.children.at(-1)?.children[0];
    if (!test || !kept || !isIf(node) || !(is(kept, "identifier") || test.text.includes("[")))
      return;
    if (is(test, "subscript_expression"))
      yield lacking(
        "update",
        baseOf(test).text,
        "common",
        inserted(program, "after", node, `${test.text} = true;`),
      );
    if (
      last &&
      is(last.parent, "return_statement") &&
      is(kept, "subscript_expression", "identifier") &&
      !is(last, "assignment_expression")
    )
      yield edit("assignment", "common", put(last, `${kept.text} = ${last.text}`));
  },
};
