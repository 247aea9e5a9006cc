// What `judge` and `stress` share.
import { type Command, InvalidArgumentError, Option } from "commander";
import { printable } from "../../core/campaign/fault.ts";
import { DEFAULT_MEGABYTES } from "../../judge/host.ts";
import {
  type Examinee,
  type ExamineOptions,
  examine,
  type FixProgress,
  type Progress,
  type Report,
} from "../../judge/index.ts";
import { withNote } from "../../judge/view.ts";
import { fixWords } from "../../judge/wording/index.ts";
import { showProgress } from "../print/progress.ts";
import { describeCheckpoints } from "../print/report.ts";
import { jobsFor } from "../toolchain/compiler.ts";
import { naming } from "../toolchain/languages.ts";
import { canMeterMemory } from "../toolchain/meter.ts";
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

export interface ProgramOptions extends Omit<ExamineOptions, "onProgress"> {
  memory: number;
  total?: number;
}

/** Examines a source file or a command, with progress on a terminal. It may be `ready` already. */
export async function examineProgram(
  program: string[],
  options: ProgramOptions,
  ready?: Examinee,
): Promise<Report> {
  const shown = (report: Report): Report =>
    withMessages(withMemoryNote(report), (errors) => naming(program[0], errors));
  showProgress("Building…");
  try {
    const examinee = ready ?? (await prepare(program, options.memory));
    const { subtask, timeout, slowness, cases, lines, fix, signal, onBuild } = options;
    const report = await examine(examinee, {
      // A command may not bear to be run beside itself.
      jobs: typeof examinee === "function" ? 1 : jobsFor(options.memory),
      ...{ subtask, timeout, slowness, cases, lines, fix, signal, onBuild },
      onProgress: (progress) => showProgress(describeProgress(progress, options.total)),
      onReport: (report) => {
        showProgress("");
        options.onReport?.(shown(report));
      },
    });
    return shown(report);
  } finally {
    showProgress("");
  }
}

/** The report, with a change to what the compiler and the program said. */
export function withMessages(report: Report, change: (errors: string) => string): Report {
  const named = <Said extends { errors?: string }>(said: Said): Said =>
    said.errors ? { ...said, errors: change(said.errors) } : said;
  return {
    ...report,
    finding: report.finding && named(report.finding),
    notes: report.notes.map(named),
  };
}

function withMemoryNote(report: Report): Report {
  if (canMeterMemory() || report.finding?.input === "") return report;
  const message = "Memory was not measured or limited: this system does not tell it.";
  return withNote(report, { code: "memory-unmeasured", message });
}

/** After the program's name, everything is the program's, which is easily overlooked. */
export function warnOfStrayOptions([, ...args]: string[], { options }: Command): void {
  const stray = args.find((arg) => options.some(({ long }) => long === arg.split("=")[0]));
  if (!stray) return;
  console.error(
    `election: warning: ${printable(stray)} goes to your program. If it is meant for election, put it before the command.`,
  );
}

function describeProgress(progress: Progress | FixProgress, known = progress.total): string {
  if (!("states" in progress))
    return (
      fixWords.stages[progress.stage] +
      (progress.total ? ` ${progress.done} of ${progress.total}` : "")
    );
  const doing = {
    scoring: `Case ${progress.done + 1} of ${known}`,
    shrinking: "Shrinking a failing case",
    explaining: "Looking for the cause",
  };
  return `${describeCheckpoints(progress)} ${doing[progress.stage]}: N = ${progress.states}`.trim();
}

function readSeconds(text: string): number {
  const [, amount, unit] = /^(\d*\.?\d+)(ms|s)?$/.exec(text) ?? [];
  const value = Number(amount) / (unit === "ms" ? 1000 : 1);
  if (value >= 0.001 && value <= MAX_SECONDS) return value;
  throw new InvalidArgumentError(
    `Expected seconds from 0.001 to ${MAX_SECONDS}, such as 2, 0.5 or 500ms.`,
  );
}
