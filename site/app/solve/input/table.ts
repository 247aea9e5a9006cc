import { refuse } from "../../../../worker/core/campaign/fault.ts";
import { NO_COLLABORATOR, TASK_LIMITS } from "../../../../worker/core/campaign/limits.ts";
import { pathOfCell, readCells } from "../../../../worker/core/campaign/reader/cells.ts";
import { withoutComments } from "../../../../worker/core/campaign/reader/comments.ts";
import { fold } from "../../../../worker/core/campaign/reader/fold.ts";
import { readNumber } from "../../../../worker/core/campaign/reader/number.ts";
import { addCells, type Span, scan } from "../../../../worker/core/campaign/reader/scan.ts";
import type { Campaign } from "../../../../worker/core/campaign/schema.ts";
import { placeOfPath } from "../../../../worker/core/campaign/validate.ts";
import { solveWords } from "../../languages/current.ts";

/** A state's cells, as typed. A blank B is no collaborator. */
export interface Row {
  a: string;
  b: string;
}

export interface Table {
  k: string;
  rows: Row[];
}

export const BLANK_ROW: Row = { a: "", b: "" };

/** In every language, as a draft lives on through a change of language. */
const NONE = ["", "none", "なし", "无", solveWords.none];
/** Any other word may be a value gone wrong, and dropping it would shift the rest up. */
const COLUMN_NAME = /^(?:[ab](?:_?i)?(?![\p{L}\d/])|votes?\b|collaborators?\b)\D*$/iu;

export function tableOfCampaign({ k, states }: Campaign): Table {
  return { k: `${k}`, rows: states.map(({ a, b }) => ({ a: `${a}`, b: `${b ?? ""}` })) };
}

/** The cells of a faulty text, if there are as many as its N says. */
export function tableOfText(text: string): Table | undefined {
  if (text.trim() === "") return { k: "", rows: [BLANK_ROW] };
  const [n, k, ...hours] = scan(withoutComments(fold(text)), 3 + 2 * TASK_LIMITS.states).cells.map(
    (cell) => cell.text,
  );
  if (hours.length === 0 || hours.length !== 2 * Number(n)) return undefined;
  return {
    k,
    rows: Array.from({ length: Number(n) }, (_, i) => ({ a: hours[2 * i], b: hours[2 * i + 1] })),
  };
}

function cellsOf({ k, rows }: Table): string[] {
  const clean = (cell: string): string => fold(cell).trim();
  return [
    `${rows.length}`,
    clean(k),
    ...rows.flatMap(({ a, b }) => [
      clean(a),
      NONE.includes(clean(b).toLowerCase()) ? `${NO_COLLABORATOR}` : clean(b),
    ]),
  ];
}

export function readTable(table: Table): Campaign {
  return readCells(cellsOf(table), TASK_LIMITS, (index) => placeOfPath(pathOfCell(index)));
}

/** Each cell stays one word, so that a bad cell cannot shift the others or pass as text. */
export function textOfTable(table: Table): string {
  const words = cellsOf(table).map((cell) => {
    const number = readNumber(cell);
    return typeof number === "number" ? `${number}` : cell.replace(/[\s,;|"'`#/]/g, "_") || "?";
  });
  return words.map((word, i) => word + (i > 1 && i % 2 === 0 ? " " : "\n")).join("");
}

/**
 * Lays pasted lines over the table from one cell down, as a spreadsheet does.
 * Throws an `InputError` if they are not one or two columns of states.
 */
export function pasteInto(table: Table, start: number, column: keyof Row, pasted: string): Table {
  const lines = fold(pasted)
    .replace(/(\r\n?|\n)$/, "")
    .split(/\r\n?|\n/);
  // A blank line is a row of blank cells: dropping it would shift the rest up.
  const grid = lines.map(cellsOfLine);
  const hasHeader = grid.length > 1 && grid[0].every((cell) => COLUMN_NAME.test(cell));
  if (hasHeader) grid.shift();
  const width = grid.reduce((most, cells) => Math.max(most, cells.length), 0);
  while (width > 1 && grid.at(-1)?.join("") === "") grid.pop();

  if (start + grid.length > TASK_LIMITS.states) {
    refuse("over-limit", solveWords.tooManyRows(start + grid.length, TASK_LIMITS.states));
  }
  if (width > 2) refuse("extra", solveWords.tooManyColumns);
  if (width === 2 && startsWithHead(grid, hasHeader)) refuse("ambiguous", solveWords.wholeInput);

  const rows = [...table.rows];
  for (const [i, [first = "", second = ""]] of grid.entries()) {
    rows[start + i] =
      width === 2
        ? { a: first, b: second }
        : { ...(rows[start + i] ?? BLANK_ROW), [column]: first };
  }
  return { ...table, rows };
}

/** Whether the first lines may be N and K. Side by side they are a state, if the columns are named. */
function startsWithHead([first, second, ...rest]: string[][], hasHeader: boolean): boolean {
  const isStacked = !first[1];
  if (!second || (isStacked ? second[1] : hasHeader)) return false;
  const [n, k] = (isStacked ? [first[0], second[0]] : first).map(Number);
  const rowsOff = Math.abs(n - rest.length - (isStacked ? 0 : 1));
  if (isStacked && rowsOff === 0) return true;
  // The input may have been cut, so the count need not fit where the lines are unlike states.
  const isUnlikeStates = isStacked ? first.length === 1 : k < n;
  return !hasHeader && k >= 1 && k <= n && (isUnlikeStates || rowsOff <= 1);
}

/** A spreadsheet parts cells with tabs, and an empty one counts. */
function cellsOfLine(line: string): string[] {
  if (line.includes("\t")) return line.split("\t").map((cell) => cell.trim());
  const cells: Span[] = /^\s*(""\s*)?[,;]/.test(line) ? [{ text: "", offset: 0 }] : [];
  addCells(cells, { text: withoutComments(line), offset: 0 }, 3);
  return cells.length > 0 ? cells.map((cell) => cell.text) : [line.trim()];
}
