import {
  countsAt,
  descendantsOf,
  indexOf,
  is,
  isBinary,
  isEntry,
  isIndex,
  isNumber,
  part,
  within,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, type Grade, type Proposal, put } from "../edit.ts";

/** A test for a statement that looks one place back or on, or recruits; and for a loop over a list. */
export const missingGuard: Editor = {
  at: ["expression_statement", "for_statement"],
  *propose(node, program) {
    const test = part(node, "condition");
    for (const entry of test && isBinary(test, "<", "<=")
      ? within(node, "subscript_expression")
      : []) {
      const [list, counter] = [entry.children[0].text, test?.children[0].text];
      if (
        test &&
        indexOf(entry)?.text === counter &&
        program.text.includes(`${list}.`) &&
        !test.text.includes(`${list}.size`)
      )
        yield edit(
          "missing-condition",
          "remote",
          put(test, `${test.text} && ${counter} < (int)${list}.size()`),
        );
    }

    const guarded = (grade: Grade, guard: string): Proposal => {
      const text = `if (${guard}) ${node.text}`;
      return edit(
        "missing-condition",
        grade,
        put(node, part(node.parent, "alternative") ? `{ ${text} }` : text),
      );
    };
    for (const inner of is(node, "expression_statement") ? within(node, "binary_expression") : []) {
      const [left, right] = inner.children;
      if (isIndex(inner) && isBinary(inner, "-"))
        yield guarded(
          "rare",
          right.text === "1" ? `${left.text} > 0` : `${left.text} >= ${right.text}`,
        );
      const limits =
        isIndex(inner) && isBinary(inner, "+") && right.text === "1"
          ? countsAt(node.start, program)
          : [];
      for (const { name } of limits.slice(-6))
        if (name !== left.text) yield guarded("remote", `${left.text} < ${name}`);
      const hours = isBinary(inner, "/") && descendantsOf(left).find(isEntry);
      if (hours && isNumber(program.typeOf(hours)))
        yield { ...guarded("rare", `${hours.text} != -1`), lack: ["minusOne", hours.text] };
    }
  },
};
