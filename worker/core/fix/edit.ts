import type { Splice } from "../source/text.ts";
import type { fixWords } from "../wording/index.ts";
import type { Program } from "./syntax/program.ts";
import { loopArguments } from "./syntax/scope.ts";
import { ancestorsOf, isStatement, type Node, part } from "./syntax/tree.ts";

export type Kind = keyof typeof fixWords.kinds;

export interface Change extends Splice {
  /** Whether it is a new statement among others. */
  isStatement?: boolean;
}

/** One slip, undone. */
export interface Edit {
  kind: Kind;
  /**
   * How unlikely the slip is, and so the order in which a teacher would look: 1 for `<` against
   * `<=`, 5 for a long shot. At 0 or less, the evidence points straight at it.
   */
  cost: number;
  changes: Change[];
  /** Whether it changes the type of what it replaces, or how that binds to its neighbours. */
  isWide?: boolean;
}

/** A kind of edit: all that it would try in a program. */
export type Editor = (program: Program) => Iterable<Edit>;

type Range = Pick<Splice, "start" | "end">;

export const put = ({ start, end }: Range, text: string): Change => ({ start, end, text });
export const putAt = (offset: number, text: string): Change => ({
  start: offset,
  end: offset,
  text,
});
export const swapped = (one: Node, other: Node): Change[] => [
  put(one, other.text),
  put(other, one.text),
];

export const edit = (kind: Kind, cost: number, ...changes: Change[]): Edit => ({
  kind,
  cost,
  changes,
});
export const wide = (narrow: Edit): Edit => ({ ...narrow, isWide: true });

/** An editor that looks at each site of some types. */
export const atEach = (
  types: string,
  editsAt: (node: Node, program: Program) => Iterable<Edit>,
): Editor =>
  function* (program) {
    const wanted = types.split(" ");
    for (const node of program.sites) if (wanted.includes(node.type)) yield* editsAt(node, program);
  };

export const isLoop = (node: Node): boolean =>
  /^(?:for_|while_|do_)/.test(node.type) || loopArguments(node) !== undefined;

export const bodyOf = (node: Node): Node | undefined =>
  part(node, "body") ?? part(node, "consequence");

/** Whether a node is in the head of a loop. */
export function isInLoopHead(node: Node): boolean {
  const [statement, outer] = ancestorsOf(node).filter(isStatement);
  const loop = statement?.field === "initializer" ? outer : statement;
  return !!loop && isLoop(loop);
}

export const removed = (statement: Node): Change =>
  put(statement, statement.parent?.type === "compound_statement" ? "" : ";");

/** A new statement beside another, on a line of its own if that one has its own. */
export function inserted(
  { text }: Program,
  side: "before" | "after",
  statement: Node,
  code: string,
): Change {
  const lineStart = text.lastIndexOf("\n", statement.start) + 1;
  const indent = /^[ \t]*/.exec(text.slice(lineStart, statement.start))?.[0] ?? "";
  const isFirst = lineStart + indent.length === statement.start;
  if (statement.parent?.type !== "compound_statement") {
    const both = side === "before" ? [code, statement.text] : [statement.text, code];
    return put(statement, `{ ${both.join(" ")} }`);
  }
  const rest = /^[ \t]*(?:\/\/.*)?\n/.exec(text.slice(statement.end))?.[0];
  const offset =
    side === "before" ? isFirst && lineStart : isFirst && rest && statement.end + rest.length;
  const inline =
    side === "before" ? putAt(statement.start, `${code} `) : putAt(statement.end, ` ${code}`);
  return { ...(offset ? putAt(offset, `${indent}${code}\n`) : inline), isStatement: true };
}

/** A name from the standard library, as this program would write it. */
export const standard = ({ text }: Program, name: string): string =>
  /using\s+namespace\s+std/.test(text) ? name : `std::${name}`;

/** The `#include` that new code needs, unless the program has it. */
export function including({ text }: Program, header: string): Change[] {
  const at = Math.max(0, text.search(/^[ \t]*#\s*include/m));
  const isThere = text.includes("bits/") || text.includes(`<${header}>`);
  return isThere ? [] : [putAt(at, `#include <${header}>\n`)];
}

/** The program's own name for infinity, or a number. */
export function infinityAt({ visibleAt }: Program, offset: number, isWhole = false): string {
  const names = visibleAt(offset).filter(
    ({ name, type }) =>
      /inf|^oo$/i.test(name) && type.depth === 0 && (!isWhole || type.base === "whole"),
  );
  return (
    (names.find(({ type }) => type.base === "real") ?? names[0])?.name ?? (isWhole ? "1e9" : "1e18")
  );
}

export const hasCause = ({ finding }: Program, ...codes: string[]): boolean =>
  codes.includes(`${finding?.cause?.code}`);
