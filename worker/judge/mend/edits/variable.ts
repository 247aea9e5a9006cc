import {
  expressionOf,
  is,
  isAlike,
  isInfinity,
  isNumber,
  statementOf,
  type Variable,
  within,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, type Grade, put } from "../edit.ts";

/** How far apart two variables are in a writer's mind. */
function gradeOf(one: Variable, other: Variable): Grade {
  if (other.role === "constant" && one.role !== "constant") return "remote";
  return (one.declaration && one.declaration === other.declaration) ||
    (one.role === other.role && one.role !== "constant")
    ? "common"
    : "rare";
}

export const variable: Editor = {
  at: ["identifier"],
  keepsType: true,
  *propose(node, program) {
    const own = program.variableOf(node);
    const isRead = program.isValue(node);
    if (
      !own ||
      own.node === node ||
      own.role === "function" ||
      node.field === "declarator" ||
      (is(node.parent, "array_declarator") && !isRead)
    )
      return;
    const head = statementOf(node);
    const counter =
      is(head, "for_statement") &&
      program.variables.find(({ declaration }) => declaration && declaration.parent === head);
    if (counter === own) return;
    // `for (j = 0; j < n; i++)`
    if (counter && node.parent?.parent === head && node.parent?.children[0] === node)
      yield edit("variable", "likely", put(node, counter.name));

    const twins = within(expressionOf(node), "identifier").filter(({ text }) => text === node.text);
    for (const other of program.visibleAt(node.start)) {
      const isSibling =
        isRead &&
        isNumber(own.type) &&
        isNumber(other.type) &&
        own.declaration === other.declaration;
      const isOddConstant =
        other.role === "constant" &&
        (!isRead || (own.role !== "constant" && !isInfinity(other.name, program)));
      // Nothing has been put in a variable that is never named.
      const isNamed = program.usesOf(other).length > 0;
      if (
        other.role === "function" ||
        isOddConstant ||
        !isNamed ||
        !(isAlike(own.type, other.type) || isSibling)
      )
        continue;
      yield edit("variable", gradeOf(own, other), put(node, other.name));
      if (twins[1] && twins[0] === node)
        yield edit("variable", gradeOf(own, other), ...twins.map((twin) => put(twin, other.name)));
    }
  },
};
