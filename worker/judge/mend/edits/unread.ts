import {
  countsAt,
  grouped,
  holds,
  is,
  isAlike,
  isBinary,
  isInLoopHead,
  isNumber,
  isReal,
  type Node,
  statementOf,
  statementsIn,
  unreadIn,
  type Variable,
  within,
  writes,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, lacking, type Program, type Proposal, put } from "../edit.ts";
import { inserted, standard } from "../layout.ts";

const MOST_USES = 240;

/** The ways to read a variable at a place: by itself, or at the counts that are in scope. */
function readingsOf({ name, type }: Variable, offset: number, program: Program): string[] {
  const counts = countsAt(offset, program)
    .reverse()
    .slice(0, 4)
    .map((count) => count.name);
  if (type.depth === 0) return [name];
  const rows = [...counts, ...counts.map((count) => `${count} + 1`), "0"].map(
    (index) => `${name}[${index}]`,
  );
  return type.depth === 1
    ? rows
    : rows.flatMap((row) => [...counts, "0"].map((index) => `${row}[${index}]`));
}

function* usesOfUnread(variable: Variable, program: Program): Generator<Proposal> {
  const { sites, typeOf, isKnownAt } = program;
  const isResult = (node: Node): boolean =>
    (is(node.parent, "assignment_expression") && node.field === "right") ||
    node.field === "value" ||
    is(node.parent, "return_statement") ||
    (is(node.parent, "argument_list") && isReal(typeOf(node)));
  const divisors = sites.filter((node) => node.field === "right" && isBinary(node.parent, "/"));
  const last = program.usesOf(variable).at(-1)?.node ?? variable.node;
  const places = sites.filter(
    (node) =>
      isResult(node) &&
      isNumber(typeOf(node)) &&
      program.isValue(node) &&
      !isInLoopHead(node) &&
      !is(node, "number_literal") &&
      program.visibleAt(node.start).includes(variable) &&
      !program
        .usesIn(statementOf(node) as Node)
        .some((use) => use.variable === variable && holds(node, use.node)),
  );
  // What follows the last store is the likeliest to have lost it.
  for (const node of places.sort(
    (x, y) => Number(x.start < Number(last?.start)) - Number(y.start < Number(last?.start)),
  )) {
    for (const value of readingsOf(variable, node.start, program)) {
      const shares = divisors
        .filter((divisor) => isReal(typeOf(node)) && isKnownAt(divisor, node.start))
        .map(
          (divisor) =>
            `${variable.type.base === "real" || isReal(typeOf(divisor)) ? "" : "(double)"}${value} / ${divisor.text}`,
        );
      const forms = [
        ...[value, ...new Set(shares)].map((term) => `${node.text} + ${term}`),
        ...(variable.type.depth > 0
          ? []
          : [
              `${value} * ${grouped(node)}`,
              `${grouped(node)} / ${value}`,
              `${node.text} - ${value}`,
              ...(isAlike(variable.type, typeOf(node))
                ? [`${standard(program, "min")}(${value}, ${node.text})`]
                : []),
              ...(isBinary(node, "+")
                ? ["*", "/"].map((sign) => `${node.text} ${sign} ${value}`)
                : []),
            ]),
      ];
      for (const form of forms) yield edit("unused", "likely", put(node, form));
    }
  }
}

/** A variable or a table that is set and never read, and a function that is never called, put to use. */
export const unread: Editor = {
  revivesCode: true,
  *propose(_, program) {
    for (const variable of unreadIn(program).filter(
      ({ type }) => /^(?:whole|real)$/.test(type.base) && type.depth < 3,
    ))
      yield* [...usesOfUnread(variable, program)].slice(0, MOST_USES);

    for (const { name, role, type, declaration, start } of program.variables) {
      const isUncalled =
        role === "function" &&
        type.base === "void" &&
        declaration &&
        !program.functions.includes(declaration);
      if (!isUncalled || within(declaration, "parameter_list")[0]?.children[0]) continue;
      const written = program
        .usesIn(declaration)
        .filter(writes)
        .map(({ variable }) => variable);
      for (const statement of statementsIn(program)) {
        if (
          statement.start > start &&
          program.usesIn(statement).some(({ variable }) => written.includes(variable))
        )
          yield lacking(
            "call",
            name,
            "likely",
            inserted(program, "before", statement, `${name}();`),
          );
      }
    }
  },
};
