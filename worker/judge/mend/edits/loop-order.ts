import { bodyOf, headOfStatement, holds, is, isLoop } from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";

/** `for i { for j { … } }` */
export const loopOrder: Editor = {
  at: ["for_statement", "if_statement"],
  *propose(outer, { text, usesIn }) {
    const body = bodyOf(outer);
    const inner =
      is(body, "compound_statement") && body?.children.length === 1 ? body.children[0] : body;
    if (!inner || !isLoop(outer) || !isLoop(inner)) return;
    const [one, other] = [outer, inner].map(headOfStatement);
    if (
      usesIn(inner).some(
        ({ node, variable }) => holds(other, node) && variable.node && holds(one, variable.node),
      )
    )
      return;
    yield edit(
      "order",
      "remote",
      put(
        { start: one.start, end: other.end },
        other.text + text.slice(one.end, other.start) + one.text,
      ),
    );
  },
};
