// `election judge` on many files: a row for each.
import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { counted } from "../../core/wording/english.ts";
import { readSource } from "../../judge/host.ts";
import type { ProgramOptions } from "../common/judging.ts";
import { type BytePath, bytesOf, namesIn, pathsOfArguments } from "../common/names.ts";
import { USAGE_EXIT_CODE, UsageError } from "../common/usage.ts";
import { oneLine } from "../print/advice.ts";
import { makeWantedHeaders } from "../toolchain/precompiled.ts";
import { orElse, scratchFolder } from "../toolchain/scratch.ts";
import { entriesOf } from "./entries.ts";
import { type Expected, openOut } from "./out.ts";
import { rollCall, type Submission } from "./roll.ts";
import { CSV_FORMAT, type Entry, type Format, JSON_FORMAT, scored, tableFormat } from "./rows.ts";

const NAMED_PATHS = 5;

function describePassedOver(paths: string[]): string {
  const named = paths.slice(0, NAMED_PATHS).map(oneLine);
  const more = paths.length > NAMED_PATHS ? `, and ${paths.length - NAMED_PATHS} more` : "";
  return `Passed over ${counted(paths.length, "item")} with no program to judge: ${named.join(", ")}${more}.`;
}

function exitCodeOf(entry: Entry): number {
  const report = scored(entry);
  return report ? Number(report.score < report.outOf) : USAGE_EXIT_CODE;
}

function expectedOf({ path, handIn }: Submission, nameOf: (path: BytePath) => string): Expected {
  const [file, whole] = [path, handIn].map(nameOf);
  return {
    file,
    student: relative(dirname(whole), whole),
    name: relative(dirname(whole), file),
    textOf: () => orElse("", () => readSource(readFileSync(bytesOf(path))).text),
  };
}

export async function judgeClass(
  words: string[],
  options: ProgramOptions & { json?: boolean; csv?: boolean; out?: string },
): Promise<void> {
  const { json, csv, out } = options;
  if (out !== undefined && words.some((word) => resolve(word) === resolve(out)))
    throw new UsageError("--out needs a folder of its own, and not the class's");
  const { submissions, passedOver } = rollCall(pathsOfArguments(words));
  const nameOf = namesIn(submissions.map(({ path }) => path));
  const passed = passedOver[0] ? describePassedOver(passedOver.map(nameOf)) : "";
  if (submissions.length === 0)
    throw new UsageError(
      `there is no program in ${words.map(oneLine).join(" or ")}. ${passed}`.trim(),
    );
  const rows = submissions.map((submission) => expectedOf(submission, nameOf));
  const save = out === undefined ? undefined : openOut(out, rows);
  const files = rows.map(({ file }) => file);
  const format: Format = json ? JSON_FORMAT : csv ? CSV_FORMAT : tableFormat(files, passed);
  const write = (text = ""): unknown => text && process.stdout.write(text);

  const entries: Entry[] = [];
  const finish = (): unknown => write(format.end?.(entries));
  // This also has Ctrl+C end the command in good order.
  scratchFolder();
  process.on("exit", finish);
  // Nobody reads the rest, as after `| head`.
  process.stdout.on("error", () => process.exit());
  write(format.head);
  for await (const entry of entriesOf(submissions, nameOf, options)) {
    entries.push(entry);
    save?.(entries);
    process.exitCode = Math.max(Number(process.exitCode ?? 0), exitCodeOf(entry));
    write(format.row?.(entry));
  }
  process.off("exit", finish);
  finish();
  if (passed && (json || csv)) console.error(passed);
  if (out !== undefined) console.error(`Saved table.csv and the reports in ${oneLine(out)}`);
  await makeWantedHeaders(1);
}
