import { isStream } from "../../cpp/syntax/index.ts";
import { type Editor, edit, type Grade, put } from "../edit.ts";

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
};

export const arithmetic: Editor = {
  at: ["binary_expression"],
  *propose(node, { typeOf }) {
    const {
      operator,
      children: [left, right],
    } = node;
    if (!operator || !right || isStream(node)) return;
    const isPointer = typeOf(left).depth > 0 || /\br?(?:begin|end)\b/.test(left.text);
    for (const [sign, grade] of Object.entries(MEANT[operator.text] ?? {})) {
      if (!isPointer || /[-+]/.test(sign)) yield edit("operator", grade, put(operator, sign));
    }
  },
};
