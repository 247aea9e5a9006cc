import { excerpt, printable } from "../../core/campaign/fault.ts";
import { type Campaign, type Judgement, solve } from "../../core/index.ts";
import { decodeOutput } from "../../core/judge/output/numeral.ts";
import type { Mishap, Run } from "../run/process.ts";
import { describePlan } from "./plan.ts";
import { describeJudgement } from "./verdict.ts";

const SHOWN_OUTPUT = 200;

/** What one run of a program on one campaign showed. */
export interface Finding {
  kind: Judgement["verdict"] | Mishap["kind"];
  campaign: Campaign;
  run: Run;
  judgement: Judgement;
}

/** The diagnosis of a failed run. What the program wrote cannot steer the terminal. */
export function describeFinding({ campaign, run, judgement }: Finding): string {
  const output = decodeOutput(run.output).replace(/\r?\n$/, "");
  const errors = printable(
    run.errors.toString().replaceAll("\r\n", "\n").replaceAll("\t", "  "),
  ).trimEnd();
  return [
    `Your output: ${output === "" ? "nothing" : excerpt(output, SHOWN_OUTPUT)}`,
    run.mishap
      ? `${run.mishap.description} Expected ${judgement.expected}.`
      : describeJudgement(judgement),
    ...(errors ? ["", "Its standard error ends:", errors.replace(/^/gm, "  ")] : []),
    "",
    `The best plan: ${describePlan(solve(campaign))}`,
  ].join("\n");
}

/** Words quoted so that a POSIX shell passes each on as it is. */
export function shellWords(words: string[]): string {
  const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  return printable(
    words.map((word) => (/^[\w+,./:=@-]+$/.test(word) ? word : quote(word))).join(" "),
  );
}
