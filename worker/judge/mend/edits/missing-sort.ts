import {
  ADDER,
  countsAt,
  expressionOf,
  isArray,
  isCallOf,
  isLoop,
  type Node,
  ordersOf,
  statementsIn,
  type Variable,
  writes,
} from "../../cpp/syntax/index.ts";
import { type Editor, lacking, type Program } from "../edit.ts";
import { inserted, standard } from "../layout.ts";

const MOST_RANGES = 10;

function rangesOf(list: Variable, statement: Node, program: Program): string[] {
  const { name } = list;
  if (!isArray(list)) {
    const all = [...program.macros.keys()].find((macro) => program.plainly(macro) === "all");
    return [
      all ? `${all}(${name})` : `${name}.begin(), ${name}.end()`,
      `${name}.begin() + 1, ${name}.end()`,
    ];
  }
  // An array is as long as some count that its filling names.
  const counts = countsAt(statement.end, program).filter((count) =>
    program.usesIn(statement).some(({ variable }) => variable === count),
  );
  return counts
    .reverse()
    .flatMap(({ name: count }) => [
      `${name}, ${name} + ${count}`,
      `${name} + 1, ${name} + ${count} + 1`,
      ...counts
        .filter((start) => start.name !== count && start.role !== "plain")
        .flatMap(({ name: start }) => [
          `${name} + ${start}, ${name} + ${count}`,
          `${name} + ${start} + 1, ${name} + ${count} + 1`,
          `${name}, ${name} + ${count} - ${start}`,
        ]),
    ]);
}

/** A sort, straight after the statement that fills a list. */
export const missingSort: Editor = {
  *propose(_, program) {
    for (const statement of statementsIn(program)) {
      const uses = program.usesIn(statement).filter(writes);
      for (const list of new Set(uses.map(({ variable }) => variable))) {
        const { base, depth } = list.type;
        // A vector of arrays or of vectors serves as a list of pairs.
        const isList = depth === 1 || (depth === 2 && base === "whole" && !isArray(list));
        const isGrowing = isCallOf(statement.children[0], ADDER);
        const isCopy = list.declaration === statement && /begin|=/.test(statement.text);
        const isFilling =
          isLoop(statement) ||
          isCopy ||
          isGrowing ||
          isCallOf(statement.children[0], /^(?:iota|assign)$/);
        if (
          !isList ||
          !isFilling ||
          statement.end >= list.end ||
          (base === "real" && /min/.test(program.plainly(statement.text)))
        )
          continue;
        const isSorted = program
          .usesOf(list)
          .some(({ node }) => isCallOf(expressionOf(node), /sort$/));
        const grade = isSorted ? "remote" : isGrowing || base === "real" ? "rare" : "common";
        for (const range of rangesOf(list, statement, program).slice(0, MOST_RANGES)) {
          for (const order of ordersOf(list, statement.end, program))
            yield lacking(
              "sort",
              list.name,
              grade,
              inserted(
                program,
                "after",
                statement,
                `${standard(program, "sort")}(${range}${order});`,
              ),
            );
        }
      }
    }
  },
};
