// Finds where a text first strays from N, K and N pairs, by how its cells fall into lines.
import { faultWords } from "../../wording/index.ts";
import { excerpt, type Fault } from "../fault.ts";
import type { Span } from "./scan.ts";

/** The one fault after which the cells no longer mean what their places say. */
export interface Shift extends Pick<Fault, "code" | "message"> {
  offset: number;
}

/** The cells of one line, with the separators between them and the line's ends. */
interface Row {
  cells: Span[];
  before: string;
  after: string;
  /** Where a spreadsheet's empty row starts, if one lies just above. */
  emptyRowAbove?: number;
}

const CELL_BORDER = /[,;|\t]/;
const LONGEST_GAP = 200;

/** Why there are more cells than N needs, or fewer. */
export function miscount(text: string, cells: Span[], n: number): Shift {
  const rows = rowsOf(text, cells);
  return (
    strayInHead(rows, n) ??
    strayInStates(stateRows(rows), n) ??
    (cells.length < 2 + 2 * n ? endsEarly(cells, n) : goesOn(rows, cells, n))
  );
}

/** Whether every line is a pair, and the first cannot be N and K, as it has K above N or at -1. */
export function lacksHead(text: string, cells: Span[]): boolean {
  const [first, second] = cells.slice(0, 2).map((cell) => Number(cell.text));
  if (!(second > first || second === -1) || cells.length === 2 + 2 * first) return false;
  return rowsOf(text, cells).every((row) => row.cells.length === 2);
}

/** Whether N and K have a line each, above a state on a line of its own, as the statement has them. */
export function hasStatementLayout(text: string, cells: Span[]): boolean {
  return `${rowsOf(text, cells.slice(0, 4)).map((row) => row.cells.length)}` === "1,1,2";
}

/** Two blank cells in a CSV and a row too many add up, but would move values between states. */
export function hiddenBlank(text: string, cells: Span[], n: number): Shift | undefined {
  if (!/[,;]/.test(text)) return undefined;
  const rows = stateRows(rowsOf(text, cells));
  const isPair = ({ cells }: Row): boolean => cells.length === 2;
  const hasBlank = ({ cells, before, after }: Row): boolean =>
    cells.length === 1 && /[,;]/.test(before + after);
  // In a list that is merely wrapped, the pairs end in a comma too.
  const isTable = rows.every((row) => (isPair(row) ? !/[,;]/.test(row.after) : hasBlank(row)));
  return isTable && rows.length > n && rows.some(isPair) ? strayInStates(rows, n) : undefined;
}

function rowsOf(text: string, cells: Span[]): Row[] {
  const gapFrom = (start: number, end = text.length): string[] =>
    text.slice(start, Math.min(end, start + LONGEST_GAP)).split(/\r\n?|\n/);
  const rows: Row[] = [{ cells: [], before: "", after: "" }];
  for (const [index, cell] of cells.entries()) {
    const row = rows[rows.length - 1];
    const end = cell.offset + cell.text.length;
    const [after, ...below] = gapFrom(end, cells[index + 1]?.offset);
    row.cells.push(cell);
    row.after = after;
    if (below.length === 0 || index === cells.length - 1) continue;
    const isEmptyRow = below.length > 1 && /^[\s"]*[,;\t][\s",;]*$/.test(below[0]);
    const emptyRowAbove = isEmptyRow ? text.indexOf(below[0], end + after.length) : undefined;
    rows.push({ cells: [], before: below[below.length - 1], after: "", emptyRowAbove });
  }
  return rows;
}

/** The rows below N and K, if those have their lines to themselves. */
function stateRows(rows: Row[]): Row[] {
  if (rows[0].cells.length === 2) return rows.slice(1);
  return rows[0].cells.length === 1 && rows[1]?.cells.length === 1 ? rows.slice(2) : [];
}

function strayInHead([first, second, ...rest]: Row[], n: number): Shift | undefined {
  if (!second) return undefined;
  const isBesideN = first.cells.length === 2 && second.cells.length === 1 && rest.length >= n;
  const isBesideBoth = first.cells.length === 3 && second.cells.length === 2;
  if (isBesideN || isBesideBoth) {
    const { text, offset } = first.cells[first.cells.length - 1];
    return { code: "extra", message: faultWords.outputBesideN(excerpt(text)), offset };
  }
  if (first.cells.length !== 1 || second.cells.length !== 2) return undefined;
  const code = rest.length === n ? "extra" : "missing";
  return { code, message: faultWords.kNotAlone, offset: second.cells[0].offset };
}

/** Where the states have a line each, the first line that is no pair is the cause. */
function strayInStates(rows: Row[], n: number): Shift | undefined {
  const states = rows.slice(0, n);
  const isOneALine = rows.length > n + 1 && states.every(({ cells }) => cells.length === 1);
  const longRows = states.filter(({ cells }) => cells.length > 3);
  if (isOneALine || 2 * longRows.length >= states.length) return undefined;

  for (const [index, { cells, before, after, emptyRowAbove }] of states.entries()) {
    const [{ offset }] = cells;
    if (emptyRowAbove !== undefined && rows.length < n) {
      return { code: "missing", message: faultWords.blankA(index + 1), offset: emptyRowAbove };
    }
    if (cells.length > 2) {
      return { code: "extra", message: faultWords.notAPair(cells.length), offset };
    }
    const isCutShort = index === rows.length - 1 && !CELL_BORDER.test(before + after);
    if (cells.length === 2 || isCutShort) continue;
    // A Markdown row opens with a bar, which parts no cells.
    const isA = CELL_BORDER.test(before.replace("|", ""));
    return { code: "missing", message: faultWords[isA ? "blankA" : "blankB"](index + 1), offset };
  }
  return undefined;
}

function endsEarly(cells: Span[], n: number): Shift {
  const last = cells[cells.length - 1];
  const message =
    cells.length === 1
      ? faultWords.endsBeforeK(n)
      : faultWords.endsEarly(n, cells.length >> 1, cells.length % 2 === 1);
  return { code: "missing", message, offset: last.offset + last.text.length };
}

function goesOn(rows: Row[], cells: Span[], n: number): Shift {
  const extra = cells.slice(2 + 2 * n);
  const [first] = extra;
  const isOwnLine = rows.some(({ cells }) => cells[0] === first);
  const isOutput =
    (extra.length === 1 && /^\d+(\.\d+)?$/.test(first.text)) ||
    extra.some((cell) => /output|出力|输出/i.test(cell.text));
  const message = faultWords.goesOn(n, excerpt(first.text), isOwnLine && isOutput);
  return { code: "extra", message, offset: first.offset };
}
