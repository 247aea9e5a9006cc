// A class's results, for a terminal and for a spreadsheet.
import { stringify } from "csv-stringify/sync";
import stringWidth from "string-width";
import { SUBTASKS } from "../../core/campaign/subtasks.ts";
import { CHECKPOINT_CODES } from "../../core/cases/checkpoints.ts";
import { counted } from "../../core/wording/english.ts";
import type { Report } from "../../judge/index.ts";
import { errorsIn, isUnjudged, wonIn } from "../../judge/view.ts";
import { oneLine } from "../print/advice.ts";

export type Entry = {
  file: string;
  student: string;
  /** The earlier file that was judged in its place. */
  sameAs?: string;
} & (Report | { error: string });

export interface Format {
  head?: string;
  row?: (entry: Entry) => string;
  /** Is given the entries that are done, also after Ctrl+C. */
  end?: (entries: Entry[]) => string;
}

const COMMONEST = 5;

export const scored = (entry: Entry): Report | undefined =>
  "error" in entry || isUnjudged(entry) ? undefined : entry;

function adviceOf(entry: Entry): string {
  if ("error" in entry) return `not judged: ${entry.error}`;
  const { advice, finding } = entry;
  if (!advice) return "accepted";
  if (isUnjudged(entry)) return `not judged: ${advice.title}`;
  const [error] = finding?.verdict === "compile-error" ? errorsIn(finding.errors) : [];
  const lack = error?.kind === "no-header" ? `: the file ${error.terms[0]} is missing` : "";
  return advice.title + lack + (advice.line ? ` (line ${advice.line})` : "");
}

function cellsOf(entry: Entry): { score?: number; won?: string; advice: string } {
  const report = scored(entry);
  return {
    score: report?.score,
    won: report && (wonIn(report.subtasks).join(" ") || "none"),
    advice: oneLine(adviceOf(entry) + (entry.sameAs ? `; the same as ${entry.sameAs}` : "")),
  };
}

/** A student who makes one mistake in several files counts once. */
function describeMistakes(entries: Entry[]): string {
  const groups = new Map<string, { title: string; students: Set<string> }>();
  for (const entry of entries) {
    const advice = scored(entry)?.advice;
    if (!advice) continue;
    const title = advice.title.replace(/; a small change.*/, "");
    const group = groups.get(advice.mistake) ?? { title, students: new Set<string>() };
    groups.set(advice.mistake, { ...group, students: group.students.add(entry.student) });
  }
  const lines = [...groups]
    .sort(([, x], [, y]) => y.students.size - x.students.size)
    .slice(0, COMMONEST)
    .map(
      ([code, { title, students }]) =>
        `  ${counted(students.size, "student")}: ${title} (${code})\n`,
    );
  return lines[0] ? `\nThe commonest mistakes:\n${lines.join("")}` : "";
}

export function tableFormat(files: string[], passedOver: string): Format {
  const width = Math.max(4, ...files.map((file) => stringWidth(oneLine(file))));
  const line = (file: string, score: string, won: string, advice: string): string =>
    `${[file + " ".repeat(width - stringWidth(file)), score.padStart(5), won.padEnd(13), advice].join("  ")}\n`;
  return {
    head: line("file", "score", "subtasks won", "advice"),
    row: (entry) => {
      const { score = "-", won = "-", advice } = cellsOf(entry);
      return line(oneLine(entry.file), `${score}`, won, advice);
    },
    end: (entries) => (passedOver && `${passedOver}\n`) + describeMistakes(entries),
  };
}

/** Some spreadsheets part cells at a semicolon, and Excel needs the byte-order mark to read UTF-8. */
const csvLine = (cells: unknown[], bom = false): string =>
  stringify([cells], { bom, escape_formulas: true, quoted_match: ";", record_delimiter: "\r\n" });

// biome-ignore format: many names a line
const COLUMNS = [
  "file", "score", "subtasks won", "advice", "checkpoints passed", "first failed checkpoint", "student",
  ...SUBTASKS.map(({ number }) => `subtask ${number}`), "mistake", "score out of", "checkpoints out of",
];

export const CSV_FORMAT = {
  head: csvLine(COLUMNS, true),
  row: (entry: Entry): string => {
    const { score, won, advice } = cellsOf(entry);
    const report = scored(entry);
    const checkpoints = report?.checkpoints ?? [];
    const passed = checkpoints[0] && checkpoints.filter(({ isPassed }) => isPassed).length;
    const failed = checkpoints.find(({ isPassed }) => !isPassed);
    const points = SUBTASKS.map(({ number }) => {
      const result = report?.subtasks.find(({ subtask }) => subtask === number);
      return result && (result.verdict === "accepted" ? result.points : 0);
    });
    // A spreadsheet may pass over spaces before a formula.
    const [file, student] = [entry.file, entry.student].map((name) => oneLine(name).trimStart());
    const mistake = report ? report.advice?.mistake : "not-judged";
    const totals = [report?.outOf, checkpoints[0] && CHECKPOINT_CODES.length];
    return csvLine([
      file,
      score,
      won,
      advice,
      passed,
      failed?.code,
      student,
      ...points,
      mistake,
      ...totals,
    ]);
  },
} satisfies Format;

export const JSON_FORMAT: Format = { end: (entries) => `${JSON.stringify(entries, null, 2)}\n` };
