import {
  ADDER,
  ancestorsOf,
  bodyOf,
  calleeOf,
  fillsWithInfinity,
  functionOf,
  holds,
  is,
  isCallOf,
  isInput,
  isLoop,
  memosIn,
  type Node,
  recursionsIn,
  seeds,
  statementsIn,
  type Variable,
  within,
  writes,
} from "../../cpp/syntax/index.ts";
import { type Editor, type Grade, lacking, type Program } from "../edit.ts";
import { filling, infinityAt, inserted } from "../layout.ts";

function resetsOf(variable: Variable, offset: number, program: Program): [string, Grade][] {
  const {
    name,
    type: { base, depth },
  } = variable;
  const infinity = infinityAt(program, offset, base === "whole");
  const resets: [string, Grade][] = [];
  const isGrown = program
    .usesOf(variable)
    .some(({ node }) => isCallOf(node.parent?.parent, ADDER) && node.field === "argument");
  if (isGrown && depth === 1) resets.push([`${name}.clear();`, "rare"]);
  if (/^(?:priority_queue|multiset|set|map|unordered_map)</.test(base) && depth === 0)
    resets.push([base.startsWith("pri") ? `${name} = {};` : `${name}.clear();`, "rare"]);
  if (!/^(?:whole|real|bool)$/.test(base) || depth > 3) return resets;
  if (depth === 0)
    return ["0", base === "real" ? infinity : "1"].map((value) => [`${name} = ${value};`, "rare"]);

  const statements = statementsIn(program);
  const lacksFilling =
    statements.some((each) => seeds(each, variable, program)) &&
    !statements.some((each) => fillsWithInfinity(each, variable, program));
  if (base === "real")
    resets.push([filling(program, variable, infinity), lacksFilling ? "likely" : "rare"]);
  return [
    ...resets,
    ...[...(memosIn(program).includes(variable) && base !== "bool" ? ["-1"] : []), "0"].map(
      (value): [string, Grade] => [filling(program, variable, value), "rare"],
    ),
  ];
}

/** A reset, just before the loop, the call or the first entry that needs it. */
export const missingReset: Editor = {
  costsTime: true,
  *propose(_, program) {
    const bodies = program.sites.filter(
      (node) =>
        is(node, "expression_statement") && isLoop(node.parent) && bodyOf(node.parent) === node,
    );
    const memos = memosIn(program);
    for (const statement of [...statementsIn(program), ...bodies]) {
      const uses = program.usesIn(statement);
      for (const variable of program
        .visibleAt(statement.start)
        .filter(({ role }) => role === "plain" || role === "field")) {
        const isNeeded =
          uses.some(
            (use) =>
              use.variable === variable && (isLoop(statement) || !holds(statement, use.node)),
          ) || seeds(statement, variable, program);
        const isChanged = program
          .usesOf(variable)
          .some((use) => writes(use) && use.node !== variable.node && !isInput(use));
        const isFresh =
          variable.value &&
          statement.parent?.children[statement.parent.children.indexOf(statement) - 1] ===
            variable.declaration &&
          variable.type.depth === 0;
        if (!isNeeded || !isChanged || isFresh) continue;
        // A memo that nothing outside its recursion ever writes to goes stale from one call to the next.
        const isStale =
          memos.includes(variable) &&
          ancestorsOf(statement).some(isLoop) &&
          program
            .usesOf(variable)
            .every(
              ({ node }) => node === variable.node || functionOf(node) !== functionOf(statement),
            );
        // A stale map is quick, and may owe a subtask to that. Leaving the loop early keeps it.
        const call =
          isStale &&
          program.score > 0 &&
          variable.type.depth === 0 &&
          callOfRecursion(statement, program);
        for (const [code, grade] of resetsOf(variable, statement.start, program)) {
          const reset = inserted(
            program,
            "before",
            statement,
            call ? `${code}\nif (${call.text} > 1e6) break;` : code,
          );
          if (call)
            yield lacking(
              memos.includes(variable) ? "memo" : "reset",
              variable.name,
              "likely",
              reset,
            );
          yield lacking(
            memos.includes(variable) ? "memo" : "reset",
            variable.name,
            isStale && !call ? "likely" : grade,
            inserted(program, "before", statement, code),
          );
        }
      }
    }
  },
};

function callOfRecursion(statement: Node, program: Program): Node | undefined {
  const recursions = recursionsIn(program);
  return within(statement, "call_expression").find((call) => {
    const { value, declaration } = program.variableOf(calleeOf(call) ?? call) ?? {};
    return recursions.some((recursion) => recursion === (value ?? declaration));
  });
}
