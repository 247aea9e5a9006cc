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
import {
  ancestorsOf,
  descendantsOf,
  isStatement,
  mentions,
  type Node,
  part,
} from "../syntax/tree.ts";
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

const INFINITE = /inf|1e\d|0x[37]f|127|_MAX/i;

/** A statement that gives a table its first entry. */
const isSeed = ({ type, text }: Node, name: string): boolean =>
  type === "expression_statement" && new RegExp(`^${name}(?:\\[[^\\]]*\\])+ *= *0\\b`).test(text);

/** A statement that fills a table with infinity. */
const isFilling = (statement: Node, name: string): boolean =>
  statement.type !== "compound_statement" &&
  mentions(statement, name) &&
  INFINITE.test(statement.text) &&
  !/min/i.test(statement.text);

function resetsOf(variable: Variable, offset: number, program: Program): [string, number][] {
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
  const resets: [string, number][] = [];
  if (isList || isContainer) resets.push([isList ? `${name}.clear();` : `${name} = {};`, 2.7]);
  if (!/^(?:whole|real|bool)$/.test(base) || depth > 3) return resets;
  if (depth === 0)
    return [
      [`${name} = 0;`, 2.7],
      [`${name} = ${base === "real" ? infinity : 1};`, 2.8],
    ];

  const statements = program.sites.filter(isStatement);
  const lacksFilling =
    statements.some((each) => isSeed(each, name)) &&
    !statements.some((each) => isFilling(each, name));
  if (base === "real")
    resets.push([filling(variable, infinity, program), lacksFilling ? 0.9 : 2.8]);
  // It needs no header that the program may lack.
  if (base === "real" && node?.parent?.type === "array_declarator")
    resets.push([`memset(${name}, 0x7f, sizeof ${name});`, lacksFilling ? 1 : 2.9]);
  const isMemo = program.functions.some(({ text }) =>
    new RegExp(`if.*\\b${name}\\[.*return`).test(text),
  );
  if (isMemo) resets.push([filling(variable, "-1", program), 2.9]);
  return [...resets, [filling(variable, "0", program), 3]];
}

const changeableAt = (offset: number, { visibleAt }: Program): Variable[] =>
  visibleAt(offset).filter(({ role }) => role === "plain");

/** A reset, just before the statement that needs it. */
export const missingReset = atEach("compound_statement", function* ({ children }, program) {
  const callsOwn = (statement: Node, name: string): boolean =>
    program.variables.some(
      ({ role, declaration, name: callee }) =>
        role === "function" &&
        declaration &&
        callee !== "main" &&
        mentions(statement, callee) &&
        mentions(declaration, name),
    );
  for (const [index, statement] of children.entries()) {
    for (const variable of changeableAt(statement.start, program)) {
      const { name, declaration, type, value, start, end } = variable;
      const isNeeded =
        (isLoop(statement) && mentions(statement, name)) ||
        callsOwn(statement, name) ||
        isSeed(statement, name);
      const isChanged = new RegExp(
        `\\b${name}\\b[^;<>(]*?(?:[^=!<>]=[^=]|\\+\\+|\\.(?:push|emplace|insert|pb))|(?:\\+\\+|m(?:in|ax)\\()${name}\\b`,
      );
      const isFresh = declaration === children[index - 1] && type.depth === 0 && value;
      if (!isNeeded || isFresh || !isChanged.test(program.text.slice(start, end))) continue;
      for (const [code, cost] of resetsOf(variable, statement.start, program)) {
        const distance = isSeed(statement, name) ? -0.15 : 0;
        yield edit(
          "missing-statement",
          cost + distance,
          inserted(program, "before", statement, code),
        );
      }
    }
  }
});

/** `dp[0] = 0`, straight after the table is filled. */
export const missingSeed = atEach("compound_statement", function* ({ children }, program) {
  for (const statement of children) {
    for (const { name, type } of changeableAt(statement.end, program)) {
      if (
        type.depth === 0 ||
        type.depth > 3 ||
        !/^(?:whole|real)$/.test(type.base) ||
        !isFilling(statement, name)
      )
        continue;
      const cost = program.sites.some((other) => isSeed(other, name)) ? 3 : 0.9;
      const counts = program
        .visibleAt(statement.end)
        .filter((count) => isWhole(count.type) && /^[nk]$/i.test(count.name));
      const rows = ["0", "1", ...counts.flatMap((count) => [count.name, `${count.name} + 1`])];
      for (const [rank, row] of rows.entries()) {
        for (const rest of type.depth > 1 ? ["[0]", "[1]"] : [""]) {
          const seed = `${name}[${row}]${rest.repeat(type.depth - 1)} = 0;`;
          yield edit(
            "missing-statement",
            cost + rank / 10,
            inserted(program, "after", statement, seed),
          );
        }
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
    last.type !== "assignment_expression"
  ) {
    yield wide(edit("assignment", 2, put(last, `${kept.text} = ${last.text}`)));
  }
});

/** A count that is never stepped. */
export const missingStep = atEach("expression_statement", function* (node, program) {
  if (!ancestorsOf(node).some(isLoop)) return;
  for (const { name, role, type, value, start, end } of program.visibleAt(node.start)) {
    if (role !== "plain" || !isWhole(type) || !value) continue;
    const isStepped = new RegExp(
      `(?:\\+\\+|--)\\s*${name}\\b|\\b${name}\\s*(?:\\+\\+|--|[-+]?=(?!=))`,
    ).test(program.text.slice(start, end));
    const loop = ancestorsOf(node).find(isLoop) as Node;
    if (isStepped || loop.start < start || !mentions(loop, name)) continue;
    for (const sign of ["++", "--"])
      yield edit("missing-statement", 3, inserted(program, "after", node, `${name}${sign};`));
  }
});
