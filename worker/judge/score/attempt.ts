import { decode } from "../../core/campaign/reader/decode.ts";
import type { Campaign } from "../../core/campaign/schema.ts";
import { write } from "../../core/campaign/write.ts";
import { compare } from "../../core/check/compare.ts";
import { formatHint, numeralIn } from "../../core/check/numeral.ts";
import { fromText } from "../../core/solver/fraction.ts";
import type { Verdict } from "../report.ts";
import type { Run, Runner } from "../run.ts";
import { answerTo } from "./answers.ts";
import { tellingLines } from "./standard-error.ts";

/** A run, judged. */
export interface Attempt extends Omit<Run, "output"> {
  campaign: Campaign;
  input: string;
  output: string;
  errors: string;
  seconds: number;
  verdict: Verdict;
  /** The right time, as a number and as the answer line. */
  hours: number;
  expected: string;
  /** The number printed, in whatever notation; NaN if there is none. */
  printed: number;
  difference?: string;
}

export const hasFailed = ({ verdict }: Attempt): boolean => verdict !== "accepted";
export const sizeOf = ({ campaign }: { campaign: Campaign }): number => campaign.states.length;

/** The first of those with the fewest states. */
export const smallestOf = (attempts: Attempt[]): Attempt =>
  attempts.reduce((least, other) => (sizeOf(other) < sizeOf(least) ? other : least));

export async function attempt(
  run: Runner,
  campaign: Campaign,
  limits: Parameters<Runner>[1],
): Promise<Attempt> {
  const input = write(campaign);
  const start = Date.now();
  const ran = await run(input, limits);
  const seconds = ran.seconds ?? (Date.now() - start) / 1000;

  const { hours, answer: expected, fraction } = answerTo(campaign, input);
  const output = decode(ran.output);
  const numeral = numeralIn(output);
  const { isTolerated, difference } = numeral ? compare(numeral, fromText(fraction)) : {};
  const verdict =
    ran.mishap?.verdict ?? (!numeral ? "format-error" : isTolerated ? "accepted" : "wrong-answer");
  const printed = output.trim() === "" || ran.mishap ? Number.NaN : Number(output);
  const errors = tellingLines(ran.errors ?? "");
  return {
    ...ran,
    ...{ campaign, input, output, errors, seconds },
    ...{ verdict, hours, expected, printed, difference },
  };
}

/** Whether two runs on one input came to the same. Where a limit strikes varies by itself. */
export function agree(one: Attempt, other: Attempt): boolean {
  const isAtLimit = ({ verdict }: Attempt): boolean => ["time-out", "memory"].includes(verdict);
  if (isAtLimit(one) || isAtLimit(other)) return true;
  if (one.verdict !== other.verdict) return false;
  if (one.verdict === "format-error") {
    return formatHint(one.output).code === formatHint(other.output).code;
  }
  return !(Math.abs(one.printed - other.printed) > 1e-6);
}
