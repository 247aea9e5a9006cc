import { lineAt, lineStartOf, narrowed, type Splice, shifted, spliced } from "../cpp/text.ts";
import type { Fix } from "../report.ts";

export type Hunk = Fix["edits"][number];

/**
 * Changes as a reader sees them, in the order given. In each, the first `before` from the start of
 * its line on becomes `after`.
 */
export function hunksOf(text: string, changes: Splice[]): Hunk[] {
  const spans = changes.map((whole, rank) => {
    const isByLines = whole.text === "" || whole.start === whole.end;
    const change = isByLines ? whole : narrowed(text, whole);
    const start = change.start && text.lastIndexOf("\n", change.start - 1) + 1;
    const takesLines =
      change.text === "" && change.start === start && text[change.end - 1] === "\n";
    const end =
      takesLines && change.end > start ? change.end : `${text}\n`.indexOf("\n", change.end);
    return { start, end, rank, changes: [change] };
  });
  const groups: typeof spans = [];
  for (const span of spans.sort((x, y) => x.start - y.start)) {
    const last = groups.at(-1);
    if (!last || span.start > last.end) groups.push(span);
    else {
      last.end = Math.max(last.end, span.end);
      last.rank = Math.min(last.rank, span.rank);
      last.changes.push(...span.changes);
    }
  }
  return groups
    .sort((x, y) => x.rank - y.rank)
    .map(({ start, end, changes }) => {
      const local = changes.map((change) => shifted(change, -start));
      const before = text.slice(start, end);
      return { line: lineAt(text, start), ...clauseOf(before, spliced(before, local)) };
    });
}

/** Of a changed line, the part between two semicolons or braces that holds the change. */
function clauseOf(before: string, after: string): Pick<Hunk, "before" | "after"> {
  if (`${before}${after}`.includes("\n")) return { before, after };
  const { start, end, text } = narrowed(before, { start: 0, end: before.length, text: after });
  const head = /[^;{}]*$/.exec(before.slice(0, start))?.[0].trimStart() ?? "";
  const tail = /^[^;{}]*/.exec(before.slice(end))?.[0].trimEnd() ?? "";
  const clause = head + before.slice(start, end) + tail;
  const isClear = clause.trim() !== "" && before.indexOf(clause) === start - head.length;
  return isClear ? { before: clause, after: head + text + tail } : { before, after };
}

/** Where a hunk lies in the text that it was made for. */
export function spliceOf(text: string, { line, before, after }: Hunk): Splice {
  const start = text.indexOf(before, lineStartOf(text, line));
  return { start, end: start + before.length, text: after };
}

/** A fix as the least that it changes in the text that it was made for. */
export const splicesOf = (text: string, { edits }: Fix): Splice[] =>
  edits.map((hunk) => narrowed(text, spliceOf(text, hunk)));

/** A change, in the places of the text as it was before some others that it does not touch. */
export function movedBack(change: Splice, earlier: Splice[]): Splice {
  let shift = 0;
  for (const { start, end, text } of earlier.toSorted((x, y) => x.start - y.start)) {
    if (start + shift + text.length <= change.start) shift += text.length - (end - start);
  }
  return { ...change, start: change.start - shift, end: change.end - shift };
}
