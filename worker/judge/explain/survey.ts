import type { Campaign } from "../../core/campaign/schema.ts";
import { write } from "../../core/campaign/write.ts";
import { suite } from "../../core/cases/suite.ts";
import { type Attempt, hasFailed, sizeOf } from "../score/attempt.ts";
import { costOf, type Inquiry, tryKept } from "./inquiry.ts";

/** In runs. */
export const SURVEY_BUDGET = 90;
const SURVEYED_SIZE = 100;
const FEW_FAILURES = 6;

/** A run that meets a limit costs too much to be repeated on many cases. */
export const isWorthSurveying = ({ verdict }: Attempt): boolean =>
  ["wrong-answer", "format-error", "crash"].includes(verdict);

/** Runs more of the suite, as scoring stops at the first failure, which is too little to go on. */
export async function survey(failure: Attempt, inquiry: Inquiry): Promise<void> {
  if (!isWorthSurveying(failure)) return;
  const cases = suite(inquiry.subtask).map(({ campaign }) => campaign);
  const small = cases.filter(({ states }) => states.length <= SURVEYED_SIZE);
  // The cases take turns, so that a budget cut short still covers every size.
  const spread = [0, 1, 2].flatMap((turn) => small.filter((_, index) => index % 3 === turn));
  await runMore(inquiry, spread, SURVEY_BUDGET, () => true);
  const hasFew = (): boolean => inquiry.attempts.filter(hasFailed).length < FEW_FAILURES;
  await runMore(inquiry, cases, SURVEY_BUDGET, hasFew);
}

/** Runs the cases that are new and wanted, within a budget. Sizes that time out are left. */
export async function runMore(
  inquiry: Inquiry,
  cases: Campaign[],
  budget: number,
  isWanted: (campaign: Campaign) => boolean,
): Promise<void> {
  const { attempts } = inquiry;
  const known = new Set(attempts.map(({ input }) => input));
  let spent = 0;
  for (const campaign of cases) {
    if (spent >= budget) return;
    const isTooLarge = attempts.some(
      (other) => other.verdict === "time-out" && sizeOf(other) <= campaign.states.length,
    );
    if (isTooLarge || known.has(write(campaign)) || !isWanted(campaign)) continue;
    spent += costOf(await tryKept(inquiry, campaign));
  }
}
