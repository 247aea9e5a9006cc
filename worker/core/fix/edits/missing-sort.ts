import { atEach, edit, hasCause, inserted, isLoop, standard } from "../edit.ts";
import type { Program } from "../syntax/program.ts";
import type { Variable } from "../syntax/scope.ts";
import { ancestorsOf, descendantsOf, mentions, type Node, part } from "../syntax/tree.ts";
import { isWhole } from "../syntax/types.ts";

function rangesOf({ name, node }: Variable, statement: Node, program: Program): string[] {
  if (node?.parent?.type !== "array_declarator") {
    const all = ["all", "ALL"].find((macro) => program.macros.has(macro));
    const whole = all ? `${all}(${name})` : `${name}.begin(), ${name}.end()`;
    return [whole, `${name}.begin() + 1, ${name}.end()`];
  }
  // An array is as long as some count that its filling names.
  const counts = program
    .visibleAt(statement.end)
    .filter(
      (count) =>
        isWhole(count.type) &&
        count.role !== "constant" &&
        count.role !== "function" &&
        mentions(statement, count.name),
    );
  return counts
    .reverse()
    .flatMap((count) => [
      `${name}, ${name} + ${count.name}`,
      `${name} + 1, ${name} + ${count.name} + 1`,
      ...counts
        .filter((start) => start !== count && start.role !== "plain")
        .flatMap((start) => [
          `${name} + ${start.name}, ${name} + ${count.name}`,
          `${name} + ${start.name} + 1, ${name} + ${count.name} + 1`,
          `${name}, ${name} + ${count.name} - ${start.name}`,
        ]),
    ]);
}

/** The comparisons that might order a list, each with its comma. */
function ordersOf({ type: { base } }: Variable, offset: number, program: Program): string[] {
  const { variables, text } = program;
  const owner = descendantsOf(program.root).find(
    (node) =>
      node.type === "struct_specifier" && part(node, "name")?.text === base && part(node, "body"),
  );
  const named = program
    .visibleAt(offset)
    .filter(
      ({ role, type, name }) =>
        role === "function" && type.base === "bool" && !/m(?:in|ax)|operator/i.test(name),
    );
  const compares = ({ declaration }: Variable): boolean =>
    variables.some(
      ({ role, type, node }) =>
        role === "parameter" &&
        [base, ""].includes(type.base) &&
        node &&
        declaration &&
        ancestorsOf(node).includes(declaration),
    );
  const isOrdered = !owner || /operator\s*</.test(text);
  const keys = owner
    ? variables
        .filter(({ role, start }) => role === "field" && start === part(owner, "body")?.start)
        .map(({ name }) => name)
    : base.startsWith("pair<")
      ? ["second"]
      : [];
  return [
    ...(isOrdered ? [""] : []),
    ...named.filter(compares).map(({ name }) => `, ${name}`),
    ...keys.map((key) => `, [](auto &x, auto &y) { return x.${key} < y.${key}; }`),
  ];
}

/** A sort, straight after the statement that fills a list. */
export const missingSort = atEach("compound_statement", function* ({ children }, program) {
  for (const statement of children) {
    for (const list of program.visibleAt(statement.end)) {
      const { name, type, role, declaration } = list;
      // A vector of arrays or of vectors serves as a list of pairs.
      const isRows =
        type.depth === 2 && type.base === "whole" && list.node?.parent?.type !== "array_declarator";
      if ((type.depth !== 1 && !isRows) || role === "function") continue;
      const fills = new RegExp(
        `\\b${name}(?:\\.(?:push_back|emplace_back|pb|eb|assign)\\b|\\[[^;]*?\\](?:\\.\\w+)? *=(?!=))|(?:>>|&|:|read\\(|iota\\() *${name}\\b`,
      );
      const isCopied = declaration === statement && /begin|=/.test(statement.text);
      if (!isCopied && !fills.test(statement.text)) continue;
      const isSorted = new RegExp(`sort\\s*\\((?:\\w+\\()?${name}\\b`).test(
        program.text.slice(list.start, list.end),
      );
      const cost =
        (hasCause(program, "sort-key", "first-k-by-b") ? 1.6 : 2.6) +
        (isSorted ? 1.6 : 0) +
        (type.base === "real" ? 0.5 : 0);
      if (type.base === "real" && /\bmin\b|min\(/.test(statement.text)) continue;
      for (const [index, range] of rangesOf(list, statement, program).slice(0, 10).entries()) {
        for (const [rank, order] of ordersOf(list, statement.end, program).entries()) {
          const sort = `${standard(program, "sort")}(${range}${order});`;
          const extra = (index + rank) / 20 + (isLoop(statement) || isCopied ? 0 : 1.5);
          if (
            isLoop(statement) ||
            isCopied ||
            /iota|>> *\w+;|\.(?:push_back|emplace_back|pb|eb)\b/.test(statement.text)
          ) {
            yield edit(
              "missing-statement",
              cost + extra,
              inserted(program, "after", statement, sort),
            );
          }
        }
      }
    }
  }
});
