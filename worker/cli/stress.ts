import { type Command, InvalidArgumentError } from "commander";
import { shrink } from "../core/cases/shrink.ts";
import { examplesIn, type TrialOptions, trials } from "../core/cases/trials.ts";
import { type Campaign, check, write } from "../core/index.ts";
import { asFlags, counted } from "../core/wording/english.ts";
import { seedOption, subtaskOption, wholeNumber } from "./common/usage.ts";
import { describeFinding, type Finding, shellWords } from "./print/finding.ts";
import { exitCleanlyOnSignals, runProgram } from "./run/process.ts";

const SHRINK_RUNS = 500;
/** A run that times out counts as this many, so that a hang is reported soon. */
const RUNS_PER_TIME_OUT = 100;
const MAX_SECONDS = 3600;

interface StressOptions extends TrialOptions {
  timeout: number;
}

export function addStress(program: Command): void {
  program
    .command("stress")
    .summary("find a small input that breaks a program")
    .description(
      "Run a program on case after case. Exits 0 if all pass. Else exits 1, with the smallest failing input found on standard output and the diagnosis on standard error.",
    )
    .usage("[options] -- <command...>")
    .argument("<command...>", "the program and its arguments, run with no shell")
    .addOption(subtaskOption())
    .option(
      "--cases <count>",
      "cases to generate, after the samples and traps",
      wholeNumber(0, 1_000_000),
      200,
    )
    .addOption(seedOption())
    .option("--timeout <seconds>", "time allowed for one run, such as 0.5 or 500ms", seconds, 2)
    .passThroughOptions()
    .action(stress);
}

async function stress(command: string[], options: StressOptions): Promise<void> {
  exitCleanlyOnSignals();
  const { subtask, cases, seed, timeout } = options;
  const total = examplesIn(subtask).length + cases;
  let passed = 0;

  for (const { name, campaign } of trials(options)) {
    showProgress(`Case ${passed + 1} of ${total}: N = ${campaign.states.length}`);
    const first = await attempt(command, campaign, timeout);
    if (first.kind === "accepted") {
      passed++;
      continue;
    }

    const smallest = await shrinkFinding(first, command, options);
    const flags = asFlags({ subtask, cases, seed, timeout });
    showProgress("");
    console.error(`Case ${passed + 1} of ${total} fails (${name}).`);
    console.error(
      `The smallest failing input found has ${counted(smallest.campaign.states.length, "state")}.\n`,
    );
    process.stdout.write(write(smallest.campaign));
    console.error(`${process.stdout.isTTY ? "\n" : ""}${describeFinding(smallest)}`);
    console.error(`\nTo repeat: election stress ${flags} -- ${shellWords(command)}`);
    process.exitCode = 1;
    return;
  }
  showProgress("");
  console.error(`Passed all ${counted(total, "case")} of subtask ${subtask}, with seed ${seed}.`);
}

async function attempt(command: string[], campaign: Campaign, timeout: number): Promise<Finding> {
  const run = await runProgram(command, write(campaign), timeout);
  const judgement = check(campaign, run.output);
  return { kind: run.mishap?.kind ?? judgement.verdict, campaign, run, judgement };
}

function shrinkFinding(
  first: Finding,
  command: string[],
  { subtask, timeout }: StressOptions,
): Promise<Finding> {
  let runsLeft = SHRINK_RUNS;
  return shrink(first, {
    subtask,
    failureOn: async (campaign, smallest) => {
      if (runsLeft <= 0) return "stop";
      showProgress(
        `Shrinking a failing case: N = ${smallest.campaign.states.length}, up to ${runsLeft} more runs`,
      );
      const finding = await attempt(command, campaign, timeout);
      runsLeft -= finding.kind === "time-out" ? RUNS_PER_TIME_OUT : 1;
      return finding.kind === first.kind ? finding : undefined;
    },
  });
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

function seconds(text: string): number {
  const [, amount, unit] = /^(\d*\.?\d+)(ms|s)?$/.exec(text) ?? [];
  const value = Number(amount) / (unit === "ms" ? 1000 : 1);
  if (value >= 0.001 && value <= MAX_SECONDS) return value;
  throw new InvalidArgumentError(
    `Expected seconds from 0.001 to ${MAX_SECONDS}, such as 2, 0.5 or 500ms.`,
  );
}
