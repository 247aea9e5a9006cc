// A class's results, for a terminal and for a spreadsheet.
import type { Report } from "../../judge/index.ts";
import { isUnjudged, wonIn } from "../../judge/view.ts";
import { oneLine } from "../print/advice.ts";

export type Entry = { file: string } & (Report | { error: string });

export interface Format {
  head?: string;
  row?: (entry: Entry) => string;
  /** Is given the entries that are done, also after Ctrl+C. */
  end?: (entries: Entry[]) => string;
}

const WIDE =
  /(?![\uff61-\uffdc])[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\p{Emoji_Presentation}\u3000\uff01-\uff60]/gu;

/** In a terminal's columns. */
function widthOf(text: string): number {
  const spacing = text.replace(/\p{M}/gu, "");
  return [...spacing].length + (spacing.match(WIDE)?.length ?? 0);
}

function cellsOf(entry: Entry): { score?: number; won?: string; advice: string } {
  if ("error" in entry) return { advice: `not judged: ${entry.error}` };
  const { score, subtasks, advice } = entry;
  if (isUnjudged(entry)) return { advice: `not judged: ${advice?.title}` };
  const where = advice?.line ? ` (line ${advice.line})` : "";
  return {
    score,
    won: wonIn(subtasks).join(" ") || "none",
    advice: advice ? advice.title + where : "accepted",
  };
}

export function tableFormat(files: string[]): Format {
  const width = Math.max(4, ...files.map((file) => widthOf(oneLine(file))));
  const line = (file: string, score: string, won: string, advice: string): string =>
    `${[file + " ".repeat(width - widthOf(file)), score.padStart(5), won.padEnd(13), advice].join("  ")}\n`;
  return {
    head: line("file", "score", "subtasks won", "advice"),
    row: (entry) => {
      const { score = "-", won = "-", advice } = cellsOf(entry);
      return line(oneLine(entry.file), `${score}`, won, oneLine(advice));
    },
  };
}

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe stands before it. */
function csvCell(value: string | number = ""): string {
  const text = oneLine(`${value}`).replace(/^(?=\s*[-=+@＝＋－＠])/, "'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const csvLine = (...cells: (string | number | undefined)[]): string =>
  `${cells.map((cell) => csvCell(cell)).join()}\r\n`;

export const CSV_FORMAT: Format = {
  // Without the byte-order mark, Excel reads the file in the machine's code page.
  head: `\ufeff${csvLine("file", "score", "subtasks won", "advice", "checkpoints passed", "first failed checkpoint")}`,
  row: (entry) => {
    const { score, won, advice } = cellsOf(entry);
    const checkpoints = "error" in entry ? [] : entry.checkpoints;
    const passed = checkpoints[0] && checkpoints.filter(({ isPassed }) => isPassed).length;
    const failed = checkpoints.find(({ isPassed }) => !isPassed);
    return csvLine(entry.file, score, won, advice, passed, failed?.code);
  },
};

export const JSON_FORMAT: Format = { end: (entries) => `${JSON.stringify(entries, null, 2)}\n` };
