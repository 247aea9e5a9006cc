import { dirname } from "node:path";
import { type Command, Option } from "commander";
import { printable } from "../core/campaign/fault.ts";
import { SUBTASKS } from "../core/campaign/subtasks.ts";
import type { Build } from "../judge/host.ts";
import { DEFAULT_SECONDS, measurePace } from "../judge/host.ts";
import type { Fix, Report } from "../judge/index.ts";
import { isUnjudged, splicesOf } from "../judge/view.ts";
import { isClass } from "./class/is-class.ts";
import { writeText } from "./common/files.ts";
import {
  examineProgram,
  memoryOption,
  timeoutOption,
  warnOfStrayOptions,
} from "./common/judging.ts";
import { pathsOfArguments, reachable } from "./common/names.ts";
import { savedWith } from "./common/saved.ts";
import { refuseOverwriting, type SaveOptions, saveSource } from "./common/saving.ts";
import { USAGE_EXIT_CODE, UsageError, wholeNumber } from "./common/usage.ts";
import { describeChange, isOutside } from "./print/fix.ts";
import { describeBriefly, describeFully, describeScore } from "./print/report.ts";
import { makeWantedHeaders } from "./toolchain/precompiled.ts";
import { isSourceFile } from "./toolchain/program.ts";

interface Options extends SaveOptions {
  subtask?: number;
  timeout: number;
  memory: number;
  json?: boolean;
  csv?: boolean;
  out?: string;
  verbose?: boolean;
  showFix?: boolean;
}

export function addJudge(program: Command): void {
  program
    .command("judge")
    .summary("score a program, or a class of them, and say what to do next")
    .description(
      "Run a program on the suite of cases. Exits 0 if every subtask is accepted, 1 if not, and 2 if it cannot be run.",
    )
    .usage(
      "[options] <file>\n       election judge [options] <files or folders...>\n       election judge [options] -- <command...>",
    )
    .argument(
      "<program...>",
      "C, C++, Python or JavaScript files, or a folder of them; or after --, any command",
    )
    .option("--subtask <number>", "judge this subtask alone", wholeNumber(1, SUBTASKS.length))
    .addOption(timeoutOption(DEFAULT_SECONDS))
    .addOption(memoryOption())
    .option("--save <file>", "write the failing input there")
    .option("--json", "print the report as JSON, or a list of them for a class")
    .addOption(
      new Option("--csv", "print a class's table as CSV, for a spreadsheet").conflicts("json"),
    )
    .option("--out <folder>", "write a class's table.csv and each program's report there")
    .option("--verbose", "print all that was found, and not only what bears on the advice")
    .option("--show-fix", "print the change that mends the program, and not only its line")
    .option("--save-fix <file>", "write the mended program there")
    .option("--no-fix", "do not search for a fix")
    // PowerShell drops a bare --, which leaves a command's own options among ours.
    .allowUnknownOption()
    .action(judgeCommand);
}

async function judgeCommand(program: string[], options: Options, command: Command): Promise<void> {
  const isMany =
    !!options.csv || options.out !== undefined || isClass(program, process.argv.includes("--"));
  refuseUnknownOptions(program, command, isMany);
  const isStretchable = command.getOptionValueSource("timeout") === "default";
  const limits = { ...options, slowness: isStretchable ? () => measurePace().slowness : undefined };
  if (isMany) {
    if (options.save ?? options.saveFix ?? options.showFix ?? options.verbose)
      throw new UsageError(
        "--save, --save-fix, --show-fix and --verbose take one program at a time",
      );
    // The libraries of its table are slow to load.
    const { judgeClass } = await import("./class/class.ts");
    return judgeClass(program, limits);
  }
  refuseOverwriting(program, options);
  warnOfStrayOptions(program, command);

  const { save, saveFix, json } = options;
  let build: Build | undefined;
  let latest: Report | undefined;
  const print = (): void => {
    const listing = build && { file: program[0], text: build.source.text };
    if (!latest || json) return;
    const rest = options.verbose
      ? describeFully(latest, listing)
      : describeBriefly(latest, listing, hintsFor(latest, options));
    console.log(`\n${rest}`);
  };
  // After Ctrl+C, what is known by then is still worth having.
  const printOnSignal = (code: number): void => void (code > 128 && print());
  process.on("exit", printOnSignal);
  const [file] = pathsOfArguments(program);
  const report = await examineProgram(program.with(0, reachable(file)), {
    ...limits,
    onBuild: (built) => {
      build = built;
    },
    onReport: (report) => {
      if (!json && !latest) console.log(describeScore(report));
      latest = report;
    },
  }).finally(() => process.off("exit", printOnSignal));

  process.exitCode = isUnjudged(report) ? USAGE_EXIT_CODE : Number(report.score < report.outOf);
  if (json) console.log(JSON.stringify(report, null, 2));
  print();
  if (save !== undefined && report.finding?.input) {
    writeText(save, report.finding.input);
    console.error(`Saved the failing input to ${printable(save)}`);
  }
  if (report.fix && build) handOver(report.fix, build, program[0], options);
  else if (saveFix !== undefined) console.error(`There is no fix to save to ${printable(saveFix)}`);
  await makeWantedHeaders(1);
}

const hintsFor = ({ fix, advice }: Report, { showFix }: Options): string[] => [
  ...(fix && !showFix ? ["--show-fix prints the change."] : []),
  ...(advice ? ["--verbose prints all that we found."] : []),
];

function handOver(fix: Fix, { source }: Build, file: string, options: Options): void {
  const { json, showFix, saveFix } = options;
  const mended = savedWith(source, splicesOf(source.text, fix));
  if (showFix && !json) {
    const where = isOutside(file) ? `Apply this in the folder ${printable(dirname(file))}:\n` : "";
    console.log(`\n${where}${describeChange(file, source, mended)}`);
  }
  if (saveFix === undefined) return;
  saveSource(saveFix, mended);
  console.error(`Saved the mended program to ${printable(saveFix)}`);
}

/** Only a command can have options of its own, and the user is told where they went. */
function refuseUnknownOptions(program: string[], command: Command, isMany: boolean): void {
  const dashes = process.argv.indexOf("--");
  const given = dashes < 0 ? [] : process.argv.slice(dashes + 1);
  const ours = program.slice(0, program.length - given.length);
  const unknown = ours.find((word) => /^-[^\d]/.test(word));
  if (!unknown) return;
  if (isMany || dashes >= 0 || unknown === program[0] || isSourceFile(program[0])) {
    command.error(`error: unknown option '${printable(unknown)}'`);
  }
  console.error(`election: warning: ${printable(unknown)} goes to your program.`);
}
