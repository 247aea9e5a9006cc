// `election judge` on many files: a row for each.
import { basename, dirname } from "node:path";
import { counted } from "../../core/wording/english.ts";
import { MachineError } from "../../judge/index.ts";
import { errorsIn, isUnjudged } from "../../judge/view.ts";
import { examineProgram, type ProgramOptions } from "../common/judging.ts";
import { type BytePath, pathsOfArguments, reachable, shownName } from "../common/names.ts";
import { USAGE_EXIT_CODE, UsageError } from "../common/usage.ts";
import { oneLine } from "../print/advice.ts";
import { endGroups } from "../toolchain/group.ts";
import { builderOf, isProgramName } from "../toolchain/languages.ts";
import { makeWantedHeaders } from "../toolchain/precompiled.ts";
import { isSourceFile } from "../toolchain/program.ts";
import { clearScratch, scratchFolder } from "../toolchain/scratch.ts";
import { CSV_FORMAT, type Entry, JSON_FORMAT, tableFormat } from "./rows.ts";
import { isFolder, rollCall, type Submission } from "./submissions.ts";

const NAMED_PATHS = 5;
const ONE_FILE =
  "its program is spread over several files, and a contest takes a program as one file";

/** Whether the words name several programs, and not one command with its arguments. */
export function isClass([first, ...rest]: string[], hasDashes: boolean): boolean {
  const namesFolder = (word: string): boolean => isFolder(pathsOfArguments([word])[0]);
  const hasEnding = /\.(?!exe$|out$|sh$|bat$|cmd$|\d)\w+$/.test(first);
  const startsWithFile = hasDashes ? isSourceFile(first) : hasEnding;
  return (
    namesFolder(first) ||
    (startsWithFile && rest.some((word) => isProgramName(word) || namesFolder(word))) ||
    // A judge gives a program no arguments, so these are names that were mistyped.
    (!hasDashes && isSourceFile(first) && rest.length > 0)
  );
}

async function entryFor({ path, reason }: Submission, options: ProgramOptions): Promise<Entry> {
  const file = shownName(path);
  if (reason || !builderOf(path))
    return { file, error: reason ?? "it is not a C, C++, Python or JavaScript file" };
  try {
    return { file, ...(await examineProgram([reachable(path)], { ...options, isSource: true })) };
  } catch (error) {
    const isExplained = error instanceof UsageError || error instanceof MachineError;
    const said = isExplained ? error.message : `our judge failed on it, with ${error}`;
    return { file, error: said.split("\n")[0] };
  } finally {
    endGroups();
    clearScratch();
  }
}

/** What the linker missed, if the file itself compiled. */
function lackOf(entry: Entry): "no-main" | "undefined" | undefined {
  const errors =
    "finding" in entry && entry.finding?.verdict === "compile-error" && entry.finding.errors;
  const kind = errorsIn(errors || "")[0]?.kind;
  return kind === "no-main" || kind === "undefined" ? kind : undefined;
}

/** The entries of one folder. Files that are each only a part of a program get one row together. */
async function* entriesIn(some: Submission[], options: ProgramOptions): AsyncGenerator<Entry> {
  const parts: Entry[] = [];
  for (const submission of some) {
    const entry = await entryFor(submission, options);
    if (some.length > 1 && lackOf(entry)) parts.push(entry);
    else yield entry;
  }
  if (new Set(parts.map(lackOf)).size < 2) yield* parts;
  else {
    const files = parts.map(({ file }) => basename(file)).join(", ");
    yield { file: dirname(parts[0].file), error: `${ONE_FILE} (${files})` };
  }
}

/** Neighbours in the list that lie in one folder. */
function byFolder(submissions: Submission[]): Submission[][] {
  const groups: Submission[][] = [];
  for (const each of submissions) {
    const last = groups.at(-1);
    if (last && dirname(last[0].path) === dirname(each.path)) last.push(each);
    else groups.push([each]);
  }
  return groups;
}

function describePassedOver(paths: BytePath[]): string {
  const named = paths.slice(0, NAMED_PATHS).map((path) => oneLine(shownName(path)));
  const more = paths.length > NAMED_PATHS ? `, and ${paths.length - NAMED_PATHS} more` : "";
  return `Passed over ${counted(paths.length, "item")} with no program to judge: ${named.join(", ")}${more}.`;
}

const exitCodeOf = (entry: Entry): number =>
  "error" in entry || isUnjudged(entry) ? USAGE_EXIT_CODE : Number(entry.score < entry.outOf);

export async function judgeClass(
  words: string[],
  options: ProgramOptions & { json?: boolean; csv?: boolean },
): Promise<void> {
  const { submissions, passedOver } = rollCall(pathsOfArguments(words));
  const passed = passedOver[0] ? describePassedOver(passedOver) : "";
  if (submissions.length === 0)
    throw new UsageError(
      `there is no program in ${words.map(oneLine).join(" or ")}. ${passed}`.trim(),
    );
  const files = submissions.map(({ path }) => shownName(path));
  const format = options.json ? JSON_FORMAT : options.csv ? CSV_FORMAT : tableFormat(files);
  const write = (text = ""): unknown => text && process.stdout.write(text);

  const entries: Entry[] = [];
  const finish = (): unknown => write(format.end?.(entries));
  // This also has Ctrl+C end the command in good order.
  scratchFolder();
  process.on("exit", finish);
  // Nobody reads the rest, as after `| head`.
  process.stdout.on("error", () => process.exit());
  write(format.head);
  for (const some of byFolder(submissions)) {
    for await (const entry of entriesIn(some, options)) {
      entries.push(entry);
      process.exitCode = Math.max(Number(process.exitCode ?? 0), exitCodeOf(entry));
      write(format.row?.(entry));
      if (entries.length < submissions.length) await makeWantedHeaders(Infinity);
    }
  }
  process.off("exit", finish);
  finish();
  if (passed) (options.json || options.csv ? console.error : console.log)(passed);
  await makeWantedHeaders(1);
}
