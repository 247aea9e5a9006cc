import type { Command } from "commander";
import { examplesIn, type TrialOptions, trials } from "../core/cases/trials.ts";
import { asFlags, counted } from "../core/wording/english.ts";
import { DEFAULT_MEGABYTES } from "../judge/host.ts";
import {
  examineProgram,
  memoryOption,
  timeoutOption,
  warnOfStrayOptions,
} from "./common/judging.ts";
import { seedOption, subtaskOption, wholeNumber } from "./common/usage.ts";
import { describeAdvice, type Listing } from "./print/advice.ts";
import { describeFinding, describeNote, paragraphs } from "./print/finding.ts";
import { describeSize } from "./print/report.ts";
import { shellWords } from "./print/shell.ts";
import { makeWantedHeaders } from "./toolchain/precompiled.ts";
import { isSourceFile } from "./toolchain/program.ts";

interface StressOptions extends TrialOptions {
  timeout: number;
  memory: number;
}

export function addStress(program: Command): void {
  program
    .command("stress")
    .summary("try a program on random cases until one breaks it")
    .description(
      "Run a program on case after case. Exits 0 if all pass. Else exits 1, with the smallest failing input found on standard output and the diagnosis on standard error.",
    )
    .usage("[options] <file>\n       election stress [options] -- <command...>")
    .argument("<command...>", "a source file; or the program and its arguments, run with no shell")
    .addOption(subtaskOption())
    .option(
      "--cases <count>",
      "cases to generate, after the samples and traps",
      wholeNumber(0, 1_000_000),
      200,
    )
    .addOption(seedOption())
    .addOption(timeoutOption(2))
    .addOption(memoryOption())
    .passThroughOptions()
    .action(([first, ...rest]: string[], _, command: Command) => {
      // Options after a source file are ours, as a judge gives a program no arguments.
      const isOurs = isSourceFile(first) && !process.argv.includes("--");
      const { operands, unknown } = isOurs
        ? command.parseOptions(rest)
        : { operands: rest, unknown: [] };
      const program = [first, ...operands, ...unknown];
      warnOfStrayOptions(program, command);
      return stress(program, command.opts()).then(() => makeWantedHeaders(1));
    });
}

async function stress(program: string[], options: StressOptions): Promise<void> {
  const { subtask, cases, seed, timeout, memory } = options;
  const total = examplesIn(subtask).length + cases;
  let listing: Listing | undefined;
  const report = await examineProgram(program, {
    ...options,
    total,
    cases: trials(options),
    jobs: 1,
    fix: false,
    onBuild: ({ source }) => {
      listing = { file: program[0], text: source.text };
    },
  });
  const { advice, finding, notes } = report;
  if (!finding) {
    const passed = `Passed all ${counted(total, "case")} of subtask ${subtask}, with seed ${seed}.`;
    console.error(paragraphs(passed, ...notes.map(describeNote)));
    return;
  }

  process.exitCode = 1;
  if (finding.origin) {
    console.error(`Case ${finding.origin.number} of ${total} fails (${finding.origin.name}).`);
    console.error(`${describeSize(report)}.\n`);
    process.stdout.write(finding.input);
    if (process.stdout.isTTY) console.error();
  }
  const flags = asFlags({
    subtask,
    cases,
    seed,
    timeout,
    ...(memory !== DEFAULT_MEGABYTES && { memory }),
  });
  const repeat = `To repeat: election stress ${flags} -- ${shellWords(program)}`;
  // Advice that names no line and no lesson would only say again what the diagnosis does.
  const lead = advice?.line || advice?.lesson ? describeAdvice(advice, listing).join("\n") : "";
  console.error(paragraphs(lead, describeFinding(report), ...notes.map(describeNote), repeat));
}
