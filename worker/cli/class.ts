// `election judge` on many files: a row for each.
import { readdirSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { MachineError, type Report } from "../judge/index.ts";
import { isUnjudged, wonIn } from "../judge/view.ts";
import { systemReason } from "./common/files.ts";
import { examineProgram, type ProgramOptions } from "./common/judging.ts";
import { USAGE_EXIT_CODE, UsageError } from "./common/usage.ts";
import { oneLine } from "./print/advice.ts";
import { endGroups } from "./toolchain/group.ts";
import { builderOf, OTHER_LANGUAGES } from "./toolchain/languages.ts";
import { makeHeadersEagerly } from "./toolchain/precompiled.ts";
import { isSourceFile } from "./toolchain/program.ts";
import { clearScratch } from "./toolchain/scratch.ts";

type Entry = { file: string } & (Report | { error: string });

const WIDEST_NAME = 48;

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

const isProgram = (file: string): boolean => !!builderOf(file) || extname(file) in OTHER_LANGUAGES;

/** Whether the words name several programs, and not one command with its arguments. */
export function isClass([first, ...rest]: string[], hasDashes: boolean): boolean {
  const hasEnding = /\.(?!exe$|out$|sh$|bat$|cmd$|\d)\w+$/.test(first);
  const startsWithFile = hasDashes ? isSourceFile(first) : hasEnding;
  return (
    isFolder(first) || (startsWithFile && rest.some((word) => isProgram(word) || isFolder(word)))
  );
}

function programsIn(path: string): string[] {
  if (!isFolder(path)) return [path];
  try {
    return readdirSync(path, { withFileTypes: true })
      .filter(
        (entry) => !entry.name.startsWith(".") && (entry.isDirectory() || isProgram(entry.name)),
      )
      .sort((x, y) => x.name.localeCompare(y.name, "en", { numeric: true }))
      .flatMap(({ name }) => programsIn(join(path, name)));
  } catch (error) {
    console.error(`election: cannot read ${oneLine(path)}: ${systemReason(error)}`);
    process.exitCode = USAGE_EXIT_CODE;
    return [];
  }
}

async function entryFor(file: string, options: ProgramOptions): Promise<Entry> {
  if (!builderOf(file)) return { file, error: "it is not a C, C++, Python or JavaScript file" };
  try {
    return { file, ...(await examineProgram([file], { ...options, isSource: true })) };
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof MachineError)) throw error;
    return { file, error: error.message.split("\n")[0] };
  } finally {
    endGroups();
    clearScratch();
  }
}

function cellsOf(entry: Entry): [score: string, won: string, advice: string] {
  if ("error" in entry) return ["-", "-", `not judged: ${entry.error}`];
  const { score, subtasks, advice } = entry;
  if (isUnjudged(entry)) return ["-", "-", `not judged: ${advice?.title}`];
  const where = advice?.line ? ` (line ${advice.line})` : "";
  return [
    `${score}`,
    wonIn(subtasks).join(" ") || "none",
    advice ? advice.title + where : "accepted",
  ];
}

const exitCodeOf = (entry: Entry): number =>
  "error" in entry || isUnjudged(entry) ? USAGE_EXIT_CODE : Number(entry.score < entry.outOf);

export async function judgeClass(
  paths: string[],
  options: ProgramOptions & { json?: boolean },
): Promise<void> {
  const files = paths.flatMap(programsIn);
  if (files.length === 0)
    throw new UsageError(`there is no program in ${paths.map(oneLine).join(" or ")}`);
  const width = Math.min(WIDEST_NAME, Math.max(4, ...files.map((file) => oneLine(file).length)));
  const print = (file: string, [score, won, advice]: string[]): void =>
    console.log(
      [oneLine(file).padEnd(width), score.padStart(5), won.padEnd(13), oneLine(advice)].join("  "),
    );

  if (!options.json) print("file", ["score", "subtasks won", "advice"]);
  makeHeadersEagerly();
  const entries: Entry[] = [];
  for (const file of files) {
    const entry = await entryFor(file, options);
    entries.push(entry);
    if (!options.json) print(file, cellsOf(entry));
  }
  if (options.json) console.log(JSON.stringify(entries, null, 2));
  process.exitCode = Math.max(Number(process.exitCode ?? 0), ...entries.map(exitCodeOf));
}
