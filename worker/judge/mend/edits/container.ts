import { part } from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";
import { standard } from "../layout.ts";

const HEAP = /^((?:std::)?priority_queue)\s*<\s*([\w :]+(?:<[^<>]*>)?)\s*(,.*)?>$/;

/** A heap that gives the wrong end first, and a `set`, which drops equal hours. */
export const container: Editor = {
  *propose(_, program) {
    for (const variable of program.variables) {
      const written = part(variable.declaration, "type");
      if (!written || !program.usesOf(variable)[0]) continue;
      if (/\bset</.test(written.text))
        yield edit("type", "common", put(written, written.text.replace("set", "multiset")));
      const [, head, item, rest] = HEAP.exec(written.text) ?? [];
      const order = rest?.includes("greater")
        ? ""
        : `, ${standard(program, "vector")}<${item}>, ${standard(program, "greater")}<${item}>`;
      if (head) yield edit("direction", "common", put(written, `${head}<${item}${order}>`));
    }
  },
};
