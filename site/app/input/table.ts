import { refuse } from "../../../worker/core/campaign/fault.ts";
import { pathOfCell, readCells } from "../../../worker/core/campaign/reader/cells.ts";
import { fold } from "../../../worker/core/campaign/reader/fold.ts";
import { readNumber } from "../../../worker/core/campaign/reader/number.ts";
import { scan } from "../../../worker/core/campaign/reader/scan.ts";
import {
  type Campaign,
  NO_COLLABORATOR,
  TASK_LIMITS,
} from "../../../worker/core/campaign/schema.ts";
import { placeOfPath } from "../../../worker/core/campaign/validate.ts";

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

export function tableOfCampaign({ k, states }: Campaign): Table {
  return { k: `${k}`, rows: states.map(({ a, b }) => ({ a: `${a}`, b: `${b ?? ""}` })) };
}

/** The cells of a faulty text, if there are as many as its N says. */
export function tableOfText(text: string): Table | undefined {
  if (text.trim() === "") return { k: "", rows: [BLANK_ROW] };
  const [n, k, ...hours] = scan(fold(text), 3 + 2 * TASK_LIMITS.states).cells.map(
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
    ...rows.flatMap(({ a, b }) => [clean(a), clean(b) || `${NO_COLLABORATOR}`]),
  ];
}

export function readTable(table: Table): Campaign {
  return readCells(cellsOf(table), TASK_LIMITS, (index) => placeOfPath(pathOfCell(index)));
}

/** Each cell stays one word, so that a bad cell cannot shift the others or pass as text. */
export function textOfTable(table: Table): string {
  const words = cellsOf(table).map((cell) => {
    const number = readNumber(cell);
    return typeof number === "number" ? `${number}` : cell.replace(/[\s,;|"'`]/g, "_") || "?";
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
  if (lines.length > 1 && /^\D*$/.test(lines[0]) && lines[0].trim() !== "") lines.shift();
  const cellsByLine = lines.map(cellsOfLine);
  const width = cellsByLine.reduce((most, cells) => Math.max(most, cells.length), 0);
  // In a single column a blank line is a blank cell, and dropping it would shift the rest up.
  const grid =
    width === 1 ? cellsByLine : cellsByLine.filter((cells) => cells.join("").trim() !== "");

  if (start + grid.length > TASK_LIMITS.states) {
    refuse(
      "over-limit",
      `that would make ${start + grid.length} states; the most is ${TASK_LIMITS.states}`,
    );
  }
  if (width > 2)
    refuse(
      "extra",
      "expected two columns, A and B; found more. A whole input goes in the Text view",
    );
  if (width === 2 && !grid[0][1] && !grid[1]?.[1] && Number(grid[0][0]) === grid.length - 2) {
    refuse("ambiguous", "the first two lines may be N and K. A whole input goes in the Text view");
  }

  const rows = [...table.rows];
  for (const [i, [first = "", second = ""]] of grid.entries()) {
    rows[start + i] =
      width === 2
        ? { a: first, b: second }
        : { ...(rows[start + i] ?? BLANK_ROW), [column]: first };
  }
  return { ...table, rows };
}

/** A spreadsheet parts cells with tabs, and an empty one counts. */
function cellsOfLine(line: string): string[] {
  if (line.includes("\t")) return line.split("\t").map((cell) => cell.trim());
  const cells = scan(line, 3).cells.map((cell) => cell.text);
  return cells.length > 0 ? cells : [line];
}
