import type { Campaign } from "../../../core/campaign/schema.ts";
import { subtasksOf } from "../../../core/campaign/subtasks.ts";
import { write } from "../../../core/campaign/write.ts";
import { isCheckpoint } from "../../../core/cases/checkpoints.ts";
import type { Bill, BillItem, Cause, CauseCode } from "../../report.ts";
import { type Attempt, hasFailed, sizeOf } from "../../score/attempt.ts";
import { costOf, type Inquiry, tryKept } from "../inquiry.ts";
import { differenceFromBest } from "./difference.ts";
import { MOST_STATES, readableCampaigns } from "./inputs.ts";
import { billMessage } from "./message.ts";
import { readItems } from "./read.ts";
import { brokenRule } from "./rules.ts";

/** In runs. */
const BUDGET = 160;
const READINGS = 6;
/** These programs drop digits or fractions, so what they print is no sum of shares. */
const CUTTING: CauseCode[] = ["integer-division", "whole-number", "few-digits", "six-digits"];

const mayBeSum = (failure: Attempt, cause: Cause | null): boolean =>
  failure.verdict === "wrong-answer" &&
  sizeOf(failure) <= MOST_STATES &&
  !(cause && CUTTING.includes(cause.code));

/** Whether a bill makes the very point of a cause. */
export const showsCause = (bill: Bill | null, cause: Cause | null): boolean =>
  !!bill && !!cause && (bill.flaw.code === cause.code || bill.flaw.message === "");

/** What the program paid for on this very input. Only a checkpoint is sure to have values that can be nudged. */
export async function billAt(
  failure: Attempt,
  cause: Cause | null,
  inquiry: Inquiry,
): Promise<Bill | undefined> {
  if (!mayBeSum(failure, cause) || !isCheckpoint(failure.campaign)) return undefined;
  const printedOn = async (near: Campaign): Promise<number> =>
    subtasksOf(near).includes(inquiry.subtask)
      ? (await tryKept(inquiry, near)).printed
      : Number.NaN;
  // The margins are wide for right plans. Two wrong sums may lie close enough for a nudge to cross.
  const items =
    (await readItems(failure, 10, printedOn)) ?? (await readItems(failure, 5, printedOn));
  return items && billOf(failure, items, cause);
}

/** A wrong answer that can be read, with what the program paid for in it. */
export async function billFor(
  smallest: Attempt,
  cause: Cause | null,
  inquiry: Inquiry,
): Promise<{ failure: Attempt; bill: Bill } | undefined> {
  const { attempts, subtask } = inquiry;
  if (!mayBeSum(smallest, cause)) return undefined;
  const tried = new Set<string>();
  let [spent, readings] = [0, 0];
  const runOn = async (campaign: Campaign): Promise<Attempt> => {
    const result = await tryKept(inquiry, campaign);
    spent += costOf(result);
    return result;
  };

  for (const { campaign, grid } of readableCampaigns(smallest, [...attempts], subtask)) {
    if (spent >= BUDGET || readings >= READINGS) break;
    // The finding's input must stay the smallest failure, whatever the other kinds of failure.
    const isOutdone = attempts.some(
      (other) =>
        hasFailed(other) &&
        other.verdict !== smallest.verdict &&
        sizeOf(other) < campaign.states.length,
    );
    if (isOutdone || tried.has(write(campaign)) || !subtasksOf(campaign).includes(subtask))
      continue;
    tried.add(write(campaign));
    const failure = await runOn(campaign);
    const miss = Math.abs(failure.printed - failure.hours);
    if (failure.verdict !== "wrong-answer" || miss < 0.05 || miss > 100 * failure.hours) continue;

    const before = spent;
    const items = await readItems(failure, grid, async (near) =>
      spent < 2 * BUDGET ? (await runOn(near)).printed : Number.NaN,
    );
    // A tie shows at once and is bad luck. A full reading that fails speaks of the program.
    if (spent - before > 6) readings++;
    if (items) return { failure, bill: billOf(failure, items, cause) };
  }
  return undefined;
}

function billOf({ campaign, output }: Attempt, read: BillItem[], cause: Cause | null): Bill {
  const broken = brokenRule(campaign, read);
  const { code, message, items: atFault, saidBy } = broken ?? differenceFromBest(campaign, read);
  const flaw = { code, message: cause && saidBy?.includes(cause.code) ? "" : message };
  const items = read.map((item) => ({ ...item, isAtFault: atFault.includes(item) }));
  return {
    items,
    isLegal: !broken,
    flaw,
    message: billMessage(output, { items, flaw }),
  };
}
