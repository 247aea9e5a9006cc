import { is, isIf, part } from "../../cpp/syntax/index.ts";
import { type Editor, edit } from "../edit.ts";
import { removed } from "../layout.ts";

const PRINTS = /^(?:std::)?(?:cout\s*<<|printf\b|puts\b)/;

/** Debugging output that was left in, and other statements that do not belong. */
export const extraStatement: Editor = {
  handles: "removal",
  *propose(_, { sites, finding, plainly }) {
    const statements = sites.filter(
      (node) =>
        (is(node, "expression_statement") && node.children[0]) ||
        is(node, "break_statement", "continue_statement") ||
        (is(node, "return_statement") && node.parent?.children.at(-1) !== node) ||
        (isIf(node) && !part(node, "alternative")),
    );
    const isChatty = finding?.verdict === "format-error" || finding?.verdict === "flood";
    const prints = isChatty ? statements.filter(({ text }) => PRINTS.test(plainly(text))) : [];
    for (const node of statements)
      yield edit("extra-statement", prints.includes(node) ? "likely" : "remote", removed(node));
    for (const answer of prints.length > 2 ? prints.slice(-3) : [])
      yield edit(
        "extra-statement",
        "likely",
        ...prints.filter((other) => other !== answer).map(removed),
      );
  },
};
