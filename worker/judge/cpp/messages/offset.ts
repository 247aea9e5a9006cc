// A column is no offset: it counts bytes or screen cells, in a line that we may have adapted.
import { diffArrays } from "diff";
import { lineStartOf } from "../text.ts";

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{1f300}-\u{3fffd}]/u;
const MARGIN = /^ *(\d+|\++)? \|(?: |$)/;
const PIECE = /[\w$]+|\S/gu;

/** The line that the rows after a message quote, and its part before the caret. */
function quoteIn(rows: string[], line: number): { whole: string; head: string } | undefined {
  const numbered = rows.findIndex((row) => MARGIN.exec(row)?.[1] === `${line}`);
  const [whole, marks = ""] = rows
    .slice(Math.max(0, numbered))
    .map((row) => row.replace(MARGIN, ""));
  if (!/^[ ~]*\^[ ~]*$/.test(marks)) return undefined;
  const cellsOf = (letter: string): number =>
    WIDE.test(letter) ? 2 : /\p{M}/u.test(letter) ? 0 : 1;
  const bytesOf = (letter: string): number => new TextEncoder().encode(letter).length;
  // Before version 10, GCC draws its marks by bytes, and they can then reach past the line.
  const cells = [...whole].reduce((sum, letter) => sum + cellsOf(letter), 0);
  const widthOf = marks.trimEnd().length > cells + 1 ? bytesOf : cellsOf;
  let width = 0;
  const head = [...whole].filter((letter) => {
    width += widthOf(letter);
    return width <= marks.indexOf("^");
  });
  return { whole, head: head.join("") };
}

/** Where in the user's text a message points: at the start of a word or sign, or at a line's end. */
export function offsetOf(text: string, line: number, column: number, rows: string[]): number {
  const start = lineStartOf(text, line);
  const own = text.slice(start, `${text}\n`.indexOf("\n", start));
  const bytes = new TextEncoder().encode(own).subarray(0, column - 1);
  const { whole, head } = quoteIn(rows, line) ?? {
    whole: own,
    head: new TextDecoder().decode(bytes),
  };

  const pieces = [...own.matchAll(PIECE)];
  let [left, index] = [head.match(PIECE)?.length ?? 0, 0];
  const parts = diffArrays(
    whole.match(PIECE) ?? [],
    pieces.map(([piece]) => piece),
  );
  for (const { count, added, removed } of parts) {
    if (left === 0) break;
    const passed = added ? count : Math.min(count, left);
    if (!added) left -= passed;
    if (!removed) index += passed;
  }
  return start + (pieces[index]?.index ?? own.length);
}
