import { atEach, edit, hasCause, inserted, isLoop, put, wide } from "../edit.ts";
import {
  ancestorsOf,
  argumentsOf,
  calleeOf,
  descendantsOf,
  isBinary,
  type Node,
  part,
} from "../syntax/tree.ts";
import { isNumber, isWhole } from "../syntax/types.ts";

/** What a statement reads from the input. */
function targetsOf(statement: Node): Node[] {
  return descendantsOf(statement)
    .flatMap((node) => {
      if (isBinary(node, ">>") && /\bcin\b/.test(node.text)) return [node.children[1]];
      if (node.type === "assignment_expression" && /^(?:read|rd|in)\b/.test(node.children[1]?.text))
        return [node.children[0]];
      const isReader = /^(?:scanf|read|rd|in|input)$/.test(`${calleeOf(node)?.text}`);
      return isReader
        ? argumentsOf(node)
            .filter(({ type }) => type !== "string_literal")
            .map(
              (value) =>
                part(value.type === "pointer_expression" ? value : undefined, "argument") ?? value,
            )
        : [];
    })
    .sort((one, other) => one.start - other.start);
}

/** The test for a B of -1, where B is read. */
export const missingMinusOne = atEach("expression_statement", function* (node, program) {
  const b = targetsOf(node).at(-1);
  if (!b || !ancestorsOf(node).some(isLoop) || /getchar/.test(node.text)) return;
  const isTested = /[=!]=\s*-1|<\s*0\b/.test(program.functions.map(({ text }) => text).join());
  const cost = hasCause(program, "minus-one") && !isTested ? 0 : isTested ? 3.6 : 2;
  yield edit(
    "missing-condition",
    cost,
    inserted(program, "after", node, `if (${b.text} == -1) ${b.text} = 1e9;`),
  );
});

/** A guard for a statement that looks one place back, divides by a count, or recruits. */
export const missingGuard = atEach("expression_statement", function* (node, program) {
  const guards = new Map<string, number>();
  for (const inner of descendantsOf(node)) {
    const [left, right] = inner.children;
    const isIndex = inner.parent?.type === "subscript_argument_list";
    if (isIndex && isBinary(inner, "-"))
      guards.set(right.text === "1" ? `${left.text} > 0` : `${left.text} >= ${right.text}`, 2.9);
    if (isIndex && isBinary(inner, "+") && right.text === "1") {
      const limits = program
        .visibleAt(node.start)
        .filter(
          ({ type, role, name }) =>
            isWhole(type) && /counter|parameter|plain/.test(role) && name !== left.text,
        );
      for (const { name } of limits.slice(-6)) guards.set(`${left.text} < ${name}`, 3.7);
    }
    const hours =
      isBinary(inner, "/") &&
      descendantsOf(left).find(({ type }) => /^(?:subscript|field)_expression$/.test(type));
    if (hours && isNumber(program.typeOf(hours))) guards.set(`${hours.text} != -1`, 3.3);
  }
  for (const [test, cost] of guards) {
    const guarded = `if (${test}) ${node.text}`;
    yield edit(
      "missing-condition",
      cost,
      put(node, node.parent?.type === "compound_statement" ? guarded : `{ ${guarded} }`),
    );
  }
});

/** A loop that must also stop at the end of a list, or at some count. */
export const missingLimit = atEach("for_statement", function* (node, program) {
  const test = part(node, "condition");
  if (!test || !isBinary(test, "<", "<=")) return;
  const [counter, limit] = test.children;
  const lists = descendantsOf(node)
    .filter(
      (inner) =>
        inner.type === "subscript_expression" &&
        part(inner, "indices")?.text === `[${counter.text}]`,
    )
    .map(({ children }) => children[0].text);
  const sizes = lists
    .filter((name) => program.text.includes(`${name}.`))
    .map((name) => `(int)${name}.size()`);
  for (const other of new Set(sizes.filter((size) => !limit.text.includes(size.slice(5))))) {
    yield wide(
      edit("missing-condition", 3.9, put(test, `${test.text} && ${counter.text} < ${other}`)),
    );
  }
});
