import { descendantsOf, expressionOf, is, part } from "../../cpp/syntax/index.ts";
import { spelled } from "../../cpp/tokens.ts";
import { type Editor, edit, put } from "../edit.ts";

/** `first` for `second`, one member for another, or one part of a tuple. */
export const field: Editor = {
  at: ["field_expression", "template_function", "qualified_identifier"],
  *propose(node, { macros, variables, variableOf }) {
    const [, index] = /^get\s*<(\d)>$/.exec(node.text) ?? [];
    for (const other of index ? ["0", "1", ...(index === "1" ? ["2"] : [])] : [])
      yield edit("field", "common", put(node, `get<${other}>`));

    const name =
      part(node, "field") ?? (node.parent?.operator?.text === "&" ? part(node, "name") : undefined);
    if (!name || node.field === "function") return;
    const meaningOf = (word: string): string => spelled(macros.get(word)?.body ?? []) || word;
    const opposite = { first: "second", second: "first" }[meaningOf(name.text)];
    const fields = variables.filter(({ role }) => role === "field");
    const own = fields.findLast((each) => each.name === name.text);
    const others = opposite
      ? [
          (macros.has(name.text) &&
            [...macros.keys()].find((word) => meaningOf(word) === opposite)) ||
            opposite,
        ]
      : fields
          .filter(({ start, type }) => start === own?.start && type.depth === own.type.depth)
          .map((each) => each.name);
    // A comparison of two states names the field twice, and `b < o.b` once with no object.
    const twins = descendantsOf(expressionOf(node)).filter(
      (other) =>
        other.text === name.text &&
        (is(other, "field_identifier") || variableOf(other)?.role === "field"),
    );
    for (const other of others) {
      yield edit("field", "common", put(name, other));
      if (twins[1]) yield edit("field", "common", ...twins.map((twin) => put(twin, other)));
    }
  },
};
