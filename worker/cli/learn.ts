import { Argument, type Command } from "commander";
import { solve, write } from "../core/index.ts";
import { LESSONS, timesOf } from "../judge/editorial.ts";
import type { Lesson } from "../judge/index.ts";
import { learnWords } from "../judge/wording/index.ts";
import { paragraphs, quoted } from "./print/finding.ts";
import { describePlan } from "./print/plan.ts";
import { describeTable } from "./print/table.ts";

const STEPS = Object.keys(LESSONS) as Lesson[];

export function addLearn(program: Command): void {
  program
    .command("learn")
    .summary("read the editorial, one step at a time")
    .description("List the editorial's steps, or print one of them.")
    .addArgument(new Argument("[step]", "the step to print").choices(STEPS))
    .action((step?: Lesson) => console.log(step ? describeStep(step) : describeSteps()));
}

function describeSteps(): string {
  const rows = STEPS.map((step) => [step, learnWords.lessons[step].title]);
  return paragraphs(describeTable(rows, [0, 1]), "To read one, run: election learn STEP");
}

function describeStep(step: Lesson): string {
  const { title, text } = learnWords.lessons[step];
  const { campaign } = LESSONS[step];
  const next = STEPS[STEPS.indexOf(step) + 1];
  return paragraphs(
    title,
    `The example:\n${quoted(write(campaign))}`,
    ...text(timesOf(step)),
    `The example's best plan: ${describePlan(solve(campaign))}`,
    next && `The next step: election learn ${next}`,
  );
}
