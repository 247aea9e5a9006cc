import { argumentsOf, baseOf, chainOf, isBinary, part, within } from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";

/** Counting from 0 where the rest of the program counts from 1, or the other way round. */
export const origin: Editor = {
  at: ["for_statement", "call_expression"],
  keepsType: true,
  *propose(node) {
    const [start] = within(part(node, "initializer") ?? node, "number_literal");
    const operator = part(node, "condition")?.operator;
    if (start && operator && /^(?:0<|1<=)$/.test(start.text + operator.text)) {
      const [origin, sign] = start.text === "0" ? ["1", "<="] : ["0", "<"];
      yield edit("bound", "common", put(start, origin), put(operator, sign));
    }
    const [first, last] = argumentsOf(node);
    if (!isBinary(last, "+") || !last.text.startsWith(baseOf(chainOf(first, "+")[0]).text)) return;
    const [from, to] = [first, last].map(({ text }) => text.replace(/\s*\+\s*1\b/, ""));
    if (from === first.text)
      yield edit("off-by-one", "common", put(first, `${from} + 1`), put(last, `${last.text} + 1`));
    else if (to !== last.text) yield edit("off-by-one", "common", put(first, from), put(last, to));
  },
};
