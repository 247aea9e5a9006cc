import { is, isInLoopHead, isStream, type Node } from "../../cpp/syntax/index.ts";
import { type Editor, edit, type Grade, type Kind, type Program, put } from "../edit.ts";

/** For each sign, what it may have been meant as. */
const MEANT: Record<string, Record<string, Grade>> = {
  "+": { "-": "common", "*": "remote", "/": "remote" },
  "-": { "+": "common" },
  "*": { "/": "common", "+": "remote" },
  "/": { "*": "common", "+": "remote" },
  "%": { "/": "common", "&": "remote" },
  "&": { "|": "rare", "^": "rare" },
  "|": { "&": "rare" },
  "^": { "&": "rare", "|": "rare" },
  "<<": { ">>": "rare" },
  ">>": { "<<": "rare" },
  "=": { "==": "likely", "+=": "common" },
  "+=": { "=": "common", "-=": "rare" },
  "-=": { "+=": "common", "=": "rare" },
  "*=": { "/=": "common", "+=": "rare" },
  "/=": { "*=": "common" },
  "<": { "<=": "likely", ">": "common", "==": "remote", ">=": "remote", "!=": "remote" },
  "<=": { "<": "likely", ">=": "common", "==": "remote", ">": "remote" },
  ">": { ">=": "likely", "<": "common", "==": "remote", "<=": "remote", "!=": "remote" },
  ">=": { ">": "likely", "<=": "common", "==": "remote", "<": "remote" },
  "==": {
    "=": "likely",
    "!=": "common",
    "<=": "remote",
    ">=": "remote",
    "<": "remote",
    ">": "remote",
  },
  "!=": { "==": "common", "<": "remote", ">": "remote", "<=": "remote", ">=": "remote" },
  "&&": { "||": "common" },
  "||": { "&&": "common" },
};
const TEST = /^(?:[<>]=?|[=!]=|&&|\|\|)$/;

/** The kind of slip, if the other sign makes sense there. */
function kindOf(node: Node, old: string, sign: string, { typeOf }: Program): Kind | false {
  const [left] = node.children;
  const { base, depth } = typeOf(left);
  const isStorable = depth === 0 && ["whole", "real", ""].includes(base);
  if (old === "=" && sign === "==")
    return (
      isStorable &&
      (is(node.parent, "condition_clause") || node.field === "condition") &&
      "comparison"
    );
  if (old === "==" && sign === "=")
    return isStorable && is(node.parent, "expression_statement") && "assignment";
  if (is(node, "assignment_expression")) return isStorable && "assignment";
  if (TEST.test(old) && !isInLoopHead(node)) return "comparison";
  if (TEST.test(old)) return (MEANT[old][sign] !== "remote" || old === "!=") && "bound";
  const isPointer = depth > 0 || /\br?(?:begin|end)\b/.test(left.text);
  return !isStream(node) && (!isPointer || /[-+]/.test(sign)) && "operator";
}

/** One sign for another. */
export const operator: Editor = {
  at: ["binary_expression", "assignment_expression"],
  *propose(node, program) {
    const { operator: old, children } = node;
    if (!old || !children[1]) return;
    for (const [sign, grade] of Object.entries(MEANT[old.text] ?? {})) {
      const kind = kindOf(node, old.text, sign, program);
      const keepsType = TEST.test(old.text) && TEST.test(sign);
      if (kind) yield { ...edit(kind, grade, put(old, sign)), keepsType };
    }
  },
};
