// `election judge` on many files: a row for each.
import { counted } from "../../core/wording/english.ts";
import { isUnjudged } from "../../judge/view.ts";
import type { ProgramOptions } from "../common/judging.ts";
import { type BytePath, pathsOfArguments, shownName } from "../common/names.ts";
import { USAGE_EXIT_CODE, UsageError } from "../common/usage.ts";
import { oneLine } from "../print/advice.ts";
import { isProgramName } from "../toolchain/languages.ts";
import { makeWantedHeaders } from "../toolchain/precompiled.ts";
import { isSourceFile } from "../toolchain/program.ts";
import { scratchFolder } from "../toolchain/scratch.ts";
import { entriesOf } from "./entries.ts";
import { CSV_FORMAT, type Entry, JSON_FORMAT, tableFormat } from "./rows.ts";
import { isFolder, rollCall } from "./submissions.ts";

const NAMED_PATHS = 5;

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
  for await (const entry of entriesOf(submissions, options)) {
    entries.push(entry);
    process.exitCode = Math.max(Number(process.exitCode ?? 0), exitCodeOf(entry));
    write(format.row?.(entry));
  }
  process.off("exit", finish);
  finish();
  if (passed) (options.json || options.csv ? console.error : console.log)(passed);
  await makeWantedHeaders(1);
}
