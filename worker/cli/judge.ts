import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import { printable } from "../core/campaign/fault.ts";
import { SUBTASKS } from "../core/campaign/subtasks.ts";
import type { Build } from "../judge/cpp/build.ts";
import { savedWith } from "../judge/cpp/saved.ts";
import type { Fix } from "../judge/index.ts";
import { splicesOf } from "../judge/mend/hunks.ts";
import { DEFAULT_SECONDS } from "../judge/run.ts";
import { measurePace } from "../judge/score/pace.ts";
import { writeText } from "./common/files.ts";
import {
  examineProgram,
  memoryOption,
  timeoutOption,
  warnOfStrayOptions,
} from "./common/judging.ts";
import { UsageError, wholeNumber } from "./common/usage.ts";
import { describeChange } from "./print/fix.ts";
import { describeDetails, describeScore } from "./print/report.ts";
import { isSourceFile } from "./toolchain/program.ts";

interface Options {
  subtask?: number;
  timeout: number;
  memory: number;
  save?: string;
  saveFix?: string;
  json?: boolean;
  showFix?: boolean;
  fix: boolean;
}

export function addJudge(program: Command): void {
  program
    .command("judge")
    .summary("score a program, and find a small failing input, its cause and a fix")
    .description(
      "Run a program on the suite of cases. Exits 0 if every subtask is accepted, 1 if not, and 2 if it cannot be run.",
    )
    .usage("[options] <file>\n       election judge [options] -- <command...>")
    .argument("<program...>", "a C, C++, Python or JavaScript file; or after --, any command")
    .option("--subtask <number>", "judge this subtask alone", wholeNumber(1, SUBTASKS.length))
    .addOption(timeoutOption(DEFAULT_SECONDS))
    .addOption(memoryOption())
    .option("--save <file>", "write the failing input there")
    .option("--json", "print the report as JSON")
    .option("--show-fix", "print the change that mends the program, and not only its line")
    .option("--save-fix <file>", "write the mended program there")
    .option("--no-fix", "do not search for a fix")
    // PowerShell drops a bare --, which leaves a command's own options among ours.
    .allowUnknownOption()
    .action(judgeCommand);
}

async function judgeCommand(program: string[], options: Options, command: Command): Promise<void> {
  const { save, saveFix, json } = options;
  refuseUnknownOptions(program, command);
  if (program.length > 1 && program.every(isSourceFile)) {
    throw new UsageError("judge takes one source file at a time");
  }
  refuseOverwriting(program, options);
  warnOfStrayOptions(program, command);

  const isStretchable = command.getOptionValueSource("timeout") === "default";
  const slowness = isStretchable ? () => measurePace().slowness : undefined;
  let build: Build | undefined;
  let isScored = false;
  const report = await examineProgram(program, {
    ...options,
    slowness,
    onBuild: (built) => {
      build = built;
    },
    onReport: (report) => {
      if (!json && !isScored) console.log(describeScore(report));
      isScored = true;
    },
  });
  process.exitCode = report.score === report.outOf ? 0 : 1;
  if (json) console.log(JSON.stringify(report, null, 2));
  else if (describeDetails(report)) console.log(`\n${describeDetails(report)}`);
  if (save !== undefined && report.finding?.input) {
    writeText(save, report.finding.input);
    console.error(`Saved the failing input to ${printable(save)}`);
  }
  if (report.fix && build) handOver(report.fix, build, program[0], options);
  else if (saveFix !== undefined) console.error(`There is no fix to save to ${printable(saveFix)}`);
}

function handOver(fix: Fix, { source }: Build, file: string, options: Options): void {
  const { json, showFix, saveFix } = options;
  const mended = savedWith(source, splicesOf(source.text, fix));
  const change = showFix
    ? `\n${describeChange(file, source, mended)}`
    : "--show-fix prints the change.";
  if (!json) console.log(`\nFix: ${fix.message}\n${change}`);
  if (saveFix === undefined) return;
  writeText(saveFix, mended);
  console.error(`Saved the mended program to ${printable(saveFix)}`);
}

function refuseOverwriting(program: string[], { save, saveFix, fix }: Options): void {
  for (const [flag, file] of Object.entries({ "--save": save, "--save-fix": saveFix })) {
    if (file !== undefined && program.some((word) => isSameFile(word, file))) {
      throw new UsageError(`${flag} would write over the program itself, ${printable(file)}`);
    }
  }
  if (saveFix === undefined) return;
  if (!fix) throw new UsageError("--save-fix needs the search that --no-fix skips");
  if (save !== undefined && resolve(save) === resolve(saveFix)) {
    throw new UsageError("--save and --save-fix name the same file");
  }
}

/** Only a command can have options of its own, and the user is told where they went. */
function refuseUnknownOptions(program: string[], command: Command): void {
  const dashes = process.argv.indexOf("--");
  const given = dashes < 0 ? [] : process.argv.slice(dashes + 1);
  const ours = program.slice(0, program.length - given.length);
  const unknown = ours.find((word) => /^-[^\d]/.test(word));
  if (!unknown) return;
  if (dashes >= 0 || unknown === program[0] || isSourceFile(program[0])) {
    command.error(`error: unknown option '${printable(unknown)}'`);
  }
  console.error(`election: warning: ${printable(unknown)} goes to your program.`);
}

function isSameFile(...paths: [string, string]): boolean {
  try {
    const [one, other] = paths.map((path) => statSync(path));
    return one.dev === other.dev && one.ino === other.ino;
  } catch {
    return false;
  }
}
