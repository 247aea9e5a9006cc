// What `judge` and `stress` share.
import { type Command, InvalidArgumentError, Option } from "commander";
import { printable } from "../../core/campaign/fault.ts";
import { judgeBuild } from "../../judge/assess/judge-build.ts";
import type { Build } from "../../judge/cpp/build.ts";
import { type JudgeOptions, judge, type Progress, type Report } from "../../judge/index.ts";
import { findLines, type LineOptions, wantsLines } from "../../judge/locate/locate.ts";
import { DEFAULT_MEGABYTES } from "../../judge/run.ts";
import { fixWords } from "../../judge/wording/index.ts";
import { showProgress } from "../print/progress.ts";
import { jobsFor } from "../toolchain/compiler.ts";
import { naming } from "../toolchain/languages.ts";
import { CAN_METER } from "../toolchain/meter.ts";
import { prepare } from "../toolchain/program.ts";
import { wholeNumber } from "./usage.ts";

const MAX_SECONDS = 3600;

export function timeoutOption(seconds: number): Option {
  const option = new Option(
    "--timeout <seconds>",
    "time allowed for one run, such as 0.5 or 500ms",
  );
  return option.argParser(readSeconds).default(seconds);
}

export function memoryOption(): Option {
  const option = new Option("--memory <MB>", "memory allowed for one run");
  return option.argParser(wholeNumber(1, 2 ** 20)).default(DEFAULT_MEGABYTES);
}

interface ProgramOptions extends JudgeOptions {
  memory: number;
  total?: number;
  /** Whether a program that we build may run on several cores. A command never does. */
  isParallel?: boolean;
}

/** Builds the program if it is a source file, and judges it, with progress on a terminal. */
export async function judgeProgram(
  program: string[],
  options: ProgramOptions,
): Promise<{ report: Report; build?: Build }> {
  showProgress("Building…");
  try {
    const prepared = await prepare(program, options.memory);
    const onProgress = (progress: Progress) =>
      showProgress(describeProgress(progress, options.total));
    if (typeof prepared === "function") {
      return { report: withMemoryNote(await judge(prepared, { ...options, onProgress })) };
    }
    const jobs = options.isParallel ? jobsFor(options.memory) : 1;
    const report = await judgeBuild(prepared, { ...options, jobs, onProgress });
    for (const said of [report.finding, ...report.notes]) {
      if (said?.errors) said.errors = naming(program[0], said.errors);
    }
    return { report: prepared.run ? withMemoryNote(report) : report, build: prepared };
  } finally {
    showProgress("");
  }
}

export async function withLines(
  report: Report,
  build: Build | undefined,
  options: LineOptions,
): Promise<Report> {
  if (!build || !wantsLines(report)) return report;
  showProgress(fixWords.stages.lines);
  return findLines(build, report, options).finally(() => showProgress(""));
}

function withMemoryNote(report: Report): Report {
  const message = "Memory was not measured or limited: this system does not tell it.";
  const notes = CAN_METER ? [] : [{ code: "memory-unmeasured", message }];
  return { ...report, notes: [...report.notes, ...notes] };
}

/** After the program's name, everything is the program's, which is easily overlooked. */
export function warnOfStrayOptions([, ...args]: string[], { options }: Command): void {
  const stray = args.find((arg) => options.some(({ long }) => long === arg.split("=")[0]));
  if (!stray) return;
  console.error(
    `election: warning: ${printable(stray)} goes to your program. If it is meant for election, put it before the command.`,
  );
}

function describeProgress({ stage, done, total, states }: Progress, known = total): string {
  const doing = {
    scoring: `Case ${done + 1} of ${known}`,
    shrinking: "Shrinking a failing case",
    explaining: "Looking for the cause",
  };
  return `${doing[stage]}: N = ${states}`;
}

function readSeconds(text: string): number {
  const [, amount, unit] = /^(\d*\.?\d+)(ms|s)?$/.exec(text) ?? [];
  const value = Number(amount) / (unit === "ms" ? 1000 : 1);
  if (value >= 0.001 && value <= MAX_SECONDS) return value;
  throw new InvalidArgumentError(
    `Expected seconds from 0.001 to ${MAX_SECONDS}, such as 2, 0.5 or 500ms.`,
  );
}
