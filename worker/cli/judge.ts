import { statSync } from "node:fs";
import type { Command } from "commander";
import { printable } from "../core/campaign/fault.ts";
import { SUBTASKS } from "../core/campaign/subtasks.ts";
import { DEFAULT_SECONDS } from "../core/judge/run.ts";
import { writeText } from "./common/files.ts";
import { judgeProgram, memoryOption, timeoutOption, warnOfStrayOptions } from "./common/judging.ts";
import { UsageError, wholeNumber } from "./common/usage.ts";
import { describeReport } from "./print/report.ts";
import { isSourceFile } from "./toolchain/program.ts";

interface Options {
  subtask?: number;
  timeout: number;
  memory: number;
  save?: string;
  json?: boolean;
}

export function addJudge(program: Command): void {
  program
    .command("judge")
    .summary("score a program, and find a small failing input and its cause")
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
    .action(judgeCommand);
}

async function judgeCommand(program: string[], options: Options, command: Command): Promise<void> {
  const { save, json } = options;
  if (program.length > 1 && program.every(isSourceFile)) {
    throw new UsageError("judge takes one source file at a time");
  }
  if (save !== undefined && program.some((word) => isSameFile(word, save))) {
    throw new UsageError(`--save would write over the program itself, ${printable(save)}`);
  }
  warnOfStrayOptions(program, command);

  const report = await judgeProgram(program, options);
  console.log(json ? JSON.stringify(report, null, 2) : describeReport(report));
  process.exitCode = report.score === report.outOf ? 0 : 1;
  if (save !== undefined && report.finding?.input) {
    writeText(save, report.finding.input);
    console.error(`Saved the failing input to ${printable(save)}`);
  }
}

function isSameFile(...paths: [string, string]): boolean {
  try {
    const [one, other] = paths.map((path) => statSync(path));
    return one.dev === other.dev && one.ino === other.ino;
  } catch {
    return false;
  }
}
