import { isWhole } from "../../cpp/syntax/index.ts";
import { diagnosed, type Editor, pointed, putAt } from "../edit.ts";
import { infinityAt } from "../layout.ts";

export const missingValue: Editor = {
  *propose(_, program) {
    for (const { name, line } of diagnosed(program, "no-value")) {
      const variable = program.variables.find(
        (each) => each.name === name && each.node?.line === line,
      );
      if (!variable?.node) continue;
      const isSum = program
        .usesOf(variable)
        .some(({ node }) => /^\+[+=]$/.test(node.parent?.operator?.text ?? ""));
      const values = isSum
        ? ["0", "1"]
        : [infinityAt(program, variable.start, isWhole(variable.type)), "0"];
      for (const value of values)
        yield pointed("starting-value", putAt(variable.node.end, ` = ${value}`));
    }
  },
};
