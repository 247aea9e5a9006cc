import {
  atEach,
  bodyOf,
  edit,
  infinityAt,
  inserted,
  isLoop,
  put,
  standard,
  wide,
} from "../edit.ts";
import type { Program } from "../syntax/program.ts";
import { loopArguments, type Variable } from "../syntax/scope.ts";
import { ancestorsOf, descendantsOf, mentions, type Node, part } from "../syntax/tree.ts";
import { isAlike, isWhole } from "../syntax/types.ts";

/** A statement that sets every entry. */
function filling({ name, type, node }: Variable, value: string, program: Program): string {
  if (node?.parent?.type === "array_declarator" && value === "0")
    return `memset(${name}, 0, sizeof ${name});`;
  const names = ["row", "line"].slice(0, type.depth - 1);
  const loops = names
    .map((each, index) => `for (auto &${each} : ${names[index - 1] ?? name}) `)
    .join("");
  const [last, fill, begin, end] = [
    names.at(-1) ?? name,
    ...["fill", "begin", "end"].map((word) => standard(program, word)),
  ];
  return `${loops}${fill}(${begin}(${last}), ${end}(${last}), ${value});`;
}

function startsOf(variable: Variable, offset: number, program: Program): [string, number][] {
  const {
    name,
    type: { base, depth },
    node,
  } = variable;
  const infinity = infinityAt(program, offset, base === "whole");
  const isList =
    depth === 1 && program.text.includes(`${name}.`) && node?.parent?.type !== "array_declarator";
  const isContainer =
    /^(?:priority_queue|multiset|set|map|unordered_map)</.test(base) && depth === 0;
  const emptied: [string, number][] = isList
    ? [[`${name}.clear();`, 2.7]]
    : isContainer
      ? [[`${name} = {};`, 2.7]]
      : [];
  if (!/^(?:whole|real|bool)$/.test(base) || depth > 3) return emptied;
  if (depth === 0)
    return [
      [`${name} = 0;`, 2.7],
      [`${name} = ${base === "real" ? infinity : 1};`, 2.8],
    ];
  const isMemo = program.functions.some(({ text }) =>
    new RegExp(`if.*\\b${name}\\[.*return`).test(text),
  );
  return [
    ...emptied,
    ...(base === "real"
      ? [
          [`${name}${"[0]".repeat(depth)} = 0;`, 2.5],
          [filling(variable, infinity, program), 2.8],
        ]
      : []),
    ...(isMemo ? [[filling(variable, "-1", program), 2.9]] : []),
    [filling(variable, "0", program), 3],
  ] as [string, number][];
}

/** A starting value, or a reset, just before the statement that needs it. */
export const missingStart = atEach("compound_statement", function* ({ children }, program) {
  const callsOwn = (statement: Node, name: string): boolean =>
    program.variables.some(
      (callee) =>
        callee.role === "function" &&
        callee.declaration &&
        callee.name !== "main" &&
        mentions(statement, callee.name) &&
        mentions(callee.declaration, name),
    );
  for (const [index, statement] of children.entries()) {
    for (const variable of program.visibleAt(statement.start)) {
      const { name, role } = variable;
      if (role !== "plain" || !/^\w+$/.test(name)) continue;
      const isNeeded =
        (isLoop(statement) && mentions(statement, name)) || callsOwn(statement, name);
      const isChanged = new RegExp(
        `\\b${name}\\b[^;<>(]*?(?:[^=!<>]=[^=]|\\+\\+|\\.(?:push|emplace|insert|pb))|(?:\\+\\+|m(?:in|ax)\\()${name}\\b`,
      );
      if (!isNeeded || !isChanged.test(program.text.slice(variable.start, variable.end))) continue;
      const isFresh =
        variable.declaration === children[index - 1] && variable.type.depth === 0 && variable.value;
      for (const [code, cost] of isFresh ? [] : startsOf(variable, statement.start, program)) {
        // A table is filled before its first entry is set.
        const seed = children[index - 1];
        const isAfterSeed =
          !code.includes("[0]") &&
          seed?.type === "expression_statement" &&
          seed.text.startsWith(`${name}[`);
        yield edit(
          "missing-statement",
          cost,
          inserted(program, "before", isAfterSeed ? seed : statement, code),
        );
      }
    }
  }
});

/** The end of a round that works from one table into another. */
export const missingHandOver = atEach("compound_statement", function* (block, program) {
  const last = block.children.at(-1);
  if (!last || !block.parent || !isLoop(block.parent)) return;
  const tables = program
    .visibleAt(last.end)
    .filter(
      ({ type, role, name }) =>
        role === "plain" && type.depth > 0 && type.base === "real" && mentions(block, name),
    );
  for (const [index, old] of tables.entries()) {
    for (const next of tables.slice(index + 1).filter(({ type }) => isAlike(type, old.type))) {
      for (const statement of block.children.filter(
        (each) => isLoop(each) && mentions(each, next.name),
      )) {
        yield edit(
          "missing-statement",
          3,
          inserted(
            program,
            "after",
            statement,
            `${standard(program, "swap")}(${old.name}, ${next.name});`,
          ),
        );
      }
    }
  }
});

/** A memo that is read and never written. */
export const missingMemo = atEach("if_statement", function* (node, program) {
  const [test, hit] = [part(node, "condition")?.children[0], bodyOf(node)];
  const kept =
    hit && descendantsOf(hit).find(({ type }) => type === "return_statement")?.children[0];
  const last = node.parent?.children.at(-1)?.children[0];
  if (
    !test ||
    !kept ||
    loopArguments(node) ||
    !test.text.includes(kept.type === "identifier" ? "" : "[")
  )
    return;
  if (test.type === "subscript_expression")
    yield edit("missing-statement", 2, inserted(program, "after", node, `${test.text} = true;`));
  if (
    last?.parent?.type === "return_statement" &&
    /^(?:subscript_expression|identifier)$/.test(kept.type) &&
    !last.text.startsWith(kept.text)
  ) {
    yield wide(edit("assignment", 2, put(last, `${kept.text} = ${last.text}`)));
  }
});

/** A count that is never stepped. */
export const missingStep = atEach("expression_statement", function* (node, program) {
  if (!ancestorsOf(node).some(isLoop)) return;
  for (const { name, role, type, value, start, end } of program.visibleAt(node.start)) {
    if (role !== "plain" || !isWhole(type) || !value || !/^\w+$/.test(name)) continue;
    const isStepped = new RegExp(
      `(?:\\+\\+|--)\\s*${name}\\b|\\b${name}\\s*(?:\\+\\+|--|[-+]?=(?!=))`,
    ).test(program.text.slice(start, end));
    const loop = ancestorsOf(node).find(isLoop) as Node;
    if (isStepped || loop.start < start || !mentions(loop, name)) continue;
    for (const sign of ["++", "--"])
      yield edit("missing-statement", 3, inserted(program, "after", node, `${name}${sign};`));
  }
});
