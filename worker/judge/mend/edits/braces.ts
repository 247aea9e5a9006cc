import {
  bodyOf,
  descendantsOf,
  headOfStatement,
  is,
  isIf,
  isLoop,
  part,
} from "../../cpp/syntax/index.ts";
import { partnerOf, type Token } from "../../cpp/tokens.ts";
import { type Editor, edit, pointedIf, put } from "../edit.ts";
import { braced, indentAt } from "../layout.ts";

/** Braces where the indentation wants them, and no `;` between a head and its body. */
export const braces: Editor = {
  *propose(root, program) {
    const { text, code, firstError } = program;
    for (const owner of descendantsOf(root)) {
      const body =
        (isLoop(owner) || is(owner, "if_statement", "else_clause")) &&
        !is(owner, "do_statement") &&
        bodyOf(owner);
      if (
        !body ||
        is(body, "compound_statement") ||
        (is(owner, "else_clause") && isIf(body) && body.line === owner.line)
      )
        continue;
      const head = headOfStatement(owner);
      if (body.text === ";") {
        const next = owner.parent?.children.find(({ start }) => start >= body.end);
        if (next)
          yield edit(
            "syntax",
            "likely",
            put({ start: body.start, end: next.end }, text.slice(body.end, next.end)),
          );
        continue;
      }

      // What stands on the head's own line, or is indented beyond it, looks as if it were inside.
      const depth = indentAt(text, owner.start).length;
      const later = code.filter(({ start }) => start >= head.end);
      const isOutside = ({ text: sign, start, line }: Token, index: number): boolean =>
        (line > later[0].line && indentAt(text, start).length <= depth) ||
        (sign === "}" && partnerOf(later, index) < 0) ||
        (sign === "else" && start >= body.end && !!part(owner, "alternative"));
      const last = later[later.findIndex(isOutside) - 1];
      if (!last || last.end === body.end || !/^[;}]$/.test(last.text)) continue;
      // An `else` that lines up with the outer `if` belongs to the inner one all the same.
      const end = Math.max(last.end, body.end);
      const change = braced(program, owner, last.end, text.slice(head.end, last.end));
      const proposal = edit(
        "syntax",
        "likely",
        change.end < end
          ? put({ ...change, end }, change.text + text.slice(change.end, end))
          : change,
      );
      yield pointedIf(Number(firstError?.places[0]?.line) >= owner.line, proposal);
    }
  },
};
