import { is, isAlike, isEntry, part, writes } from "../../cpp/syntax/index.ts";
import { type Editor, edit, put, putAt } from "../edit.ts";

/** A copy that is changed or is costly, where the original was meant; and a name that hides another. */
export const reference: Editor = {
  savesTime: true,
  *propose(_, program) {
    const isSlow = program.finding?.verdict === "time-out";
    for (const variable of program.variables) {
      const { declaration, role, type, value, name } = variable;
      const [declarator, uses] = [part(declaration, "declarator"), program.usesOf(variable)];
      if (
        !declaration ||
        !declarator ||
        !uses[0] ||
        /[&*[]/.test(declarator.text.split("=")[0].replace(/^\[/, ""))
      )
        continue;
      const isCopy = role === "parameter" || is(declaration, "for_range_loop") || isEntry(value);
      const isChanged = uses.some((use) => writes(use) && use.node !== variable.node);
      if (isCopy && (isSlow ? type.depth > 0 : isChanged))
        yield edit("type", role === "parameter" ? "rare" : "common", putAt(declarator.start, "&"));
      const hidden =
        !isSlow &&
        role === "plain" &&
        value &&
        is(declaration.parent, "compound_statement") &&
        program.visibleAt(declaration.start).find((other) => other.name === name);
      if (hidden && isAlike(hidden.type, type))
        yield edit(
          "variable",
          "common",
          put(declaration, program.text.slice(declarator.start, declaration.end)),
        );
    }
  },
};
