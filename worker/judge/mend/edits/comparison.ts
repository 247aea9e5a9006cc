import { isInLoopHead } from "../../cpp/syntax/index.ts";
import { type Editor, edit, type Grade, put } from "../edit.ts";

/** For each sign, what it may have been meant as. */
const COMPARISONS: Record<string, Record<string, Grade>> = {
  "<": { "<=": "likely", ">": "common", "==": "remote", ">=": "remote", "!=": "remote" },
  "<=": { "<": "likely", ">=": "common", "==": "remote", ">": "remote" },
  ">": { ">=": "likely", "<": "common", "==": "remote", "<=": "remote", "!=": "remote" },
  ">=": { ">": "likely", "<=": "common", "==": "remote", "<": "remote" },
  "==": { "!=": "common", "<=": "remote", ">=": "remote", "<": "remote", ">": "remote" },
  "!=": { "==": "common", "<": "remote", ">": "remote", "<=": "remote", ">=": "remote" },
  "&&": { "||": "common" },
  "||": { "&&": "common" },
};

export const comparison: Editor = {
  at: ["binary_expression"],
  keepsType: true,
  *propose(node) {
    const { operator } = node;
    const isBound = isInLoopHead(node);
    for (const [sign, grade] of Object.entries(COMPARISONS[`${operator?.text}`] ?? {})) {
      if (operator && !(isBound && grade === "remote" && operator.text !== "!="))
        yield edit(isBound ? "bound" : "comparison", grade, put(operator, sign));
    }
  },
};
