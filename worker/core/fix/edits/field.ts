import { spelled } from "../../source/tokens.ts";
import { atEach, edit, put, wide } from "../edit.ts";
import { ancestorsOf, descendantsOf, isStatement, part } from "../syntax/tree.ts";

export const field = atEach("field_expression", function* (node, program) {
  const name = part(node, "field");
  if (!name || node.field === "function") return;
  const meaning = (word: string): string => spelled(program.macros.get(word)?.body ?? []) || word;
  const opposite = { first: "second", second: "first" }[meaning(name.text)];
  const own = program.variables.findLast(
    ({ role, name: other }) => role === "field" && other === name.text,
  );
  const others = opposite
    ? [
        (meaning(name.text) !== name.text &&
          [...program.macros.keys()].find((word) => meaning(word) === opposite)) ||
          opposite,
      ]
    : program.variables
        .filter(
          (other) =>
            other.role === "field" &&
            other !== own &&
            other.start === own?.start &&
            other.type.depth === own.type.depth,
        )
        .map((other) => other.name);

  // A comparison of two states names the field twice, and `b < o.b` once with no object.
  const whole = ancestorsOf(node).find((outer) => isStatement(outer.parent ?? outer)) ?? node;
  const twins = descendantsOf(whole).filter(
    (other) =>
      other.text === name.text &&
      (other.type === "field_identifier" || program.variableOf(other)?.role === "field"),
  );
  for (const other of others) {
    yield wide(edit("field", 1.8, put(name, other)));
    if (twins.length > 1) yield wide(edit("field", 2, ...twins.map((twin) => put(twin, other))));
  }
});

export const tupleField = atEach("template_function", function* (node) {
  const [, index] = /^get\s*<(\d)>$/.exec(node.text) ?? [];
  for (const other of index ? ["0", "1", "2"] : []) {
    if (other !== index && (other !== "2" || index === "1"))
      yield wide(edit("field", 1.8, put(node, `get<${other}>`)));
  }
});
