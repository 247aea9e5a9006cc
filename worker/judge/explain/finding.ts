import { excerpt } from "../../core/campaign/fault.ts";
import { checkpointCases, checkpointRankOf, isCheckpoint } from "../../core/cases/checkpoints.ts";
import type { Bill, Cause, Finding, Report } from "../report.ts";
import { type Attempt, agree, hasFailed, sizeOf, smallestOf } from "../score/attempt.ts";
import { leadingOf } from "../score/leading.ts";
import { sampleNumberOf } from "../score/samples.ts";
import { judgeWords, verdictWords } from "../wording/index.ts";
import { billAt, billFor, showsCause } from "./bill/bill.ts";
import { causeOf } from "./cause/cause.ts";
import { detailOf } from "./detail.ts";
import { bottleneckFor } from "./growth/bottleneck.ts";
import { costOf, type Inquiry } from "./inquiry.ts";
import { mostTelling, plansBehind, pricingOf } from "./plans.ts";
import { reduced } from "./reduce.ts";
import { survey } from "./survey.ts";

const REPEATS = 5;
const SHOWN_OUTPUT = 2000;

/** From a first failure to a small one, and to what can be said of it. `fixed` are the checkpoints and samples that fail. */
export async function findingFrom(
  first: Attempt,
  inquiry: Inquiry,
  fixed: Attempt[],
): Promise<{ finding: Omit<Finding, "origin"> } & Partial<Pick<Report, "bill" | "bottleneck">>> {
  const findingOn = (failure: Attempt, detail = detailOf(failure, inquiry.timeout)) => {
    const { verdict, input, output, expected, errors, mishap } = failure;
    const seen = { verdict, input, output: output.slice(0, SHOWN_OUTPUT), expected, errors };
    return {
      ...seen,
      ...(mishap?.crash && { crash: mishap.crash }),
      detail,
      cause: null,
      common: [],
      plan: null,
      isUnsteady: false,
    };
  };
  const unsteadyOn = async (failure: Attempt) => {
    const other = await differingRepeat(failure, inquiry);
    const detail = other && judgeWords.unsteady(resultOf(failure), resultOf(other));
    return detail && { finding: { ...findingOn(failure, detail), isUnsteady: true } };
  };

  inquiry.enter("shrinking");
  const atFirst = await unsteadyOn(first);
  if (atFirst) return atFirst;
  let smallest = await reduced(first, inquiry);
  inquiry.enter("explaining");
  await survey(smallest, inquiry);
  // A program that fails in two ways may show a smaller failure at any of these runs.
  const smallestSeen = (): Attempt =>
    leadingOf([
      smallest,
      ...inquiry.attempts.filter(
        (each) =>
          hasFailed(each) && (each.verdict !== "time-out" || sizeOf(each) === sizeOf(smallest)),
      ),
    ]);
  const measured = smallestSeen() === smallest ? await bottleneckFor(smallest, inquiry) : null;
  const isOvertaken = smallestSeen() !== smallest;
  if (isOvertaken) smallest = await reduced(smallestSeen(), inquiry);
  const atSmallest = smallest !== first && (await unsteadyOn(smallest));
  if (atSmallest) return atSmallest;

  const { cause, conclude } = await causeOf(smallest, inquiry);
  const bottleneck = cause ? null : isOvertaken ? await bottleneckFor(smallest, inquiry) : measured;
  const causeNow = (): Cause | null => conclude(smallest).cause;
  const candidate = cause
    ? fixed.find(({ campaign }) => isCheckpoint(campaign))
    : mostTelling(fixed);
  const { failure, bill } = await shownOf(smallest, candidate, causeNow, inquiry);
  const { plan, ...said } = conclude(failure);
  const { solution, ...pricing } = pricingOf(failure, bill, !said.cause);
  const own = bill || !said.cause ? solution : plan;
  const finding = {
    ...findingOn(failure),
    ...said,
    ...pricing,
    ...placeOf(failure),
    plan: own ? { solution: own } : null,
  };
  return { finding, bill, bottleneck };
}

function placeOf({
  campaign,
}: Attempt): Pick<Finding, "checkpoint" | "checkpointInput" | "sample"> {
  const { code, index } = checkpointCases()[checkpointRankOf(campaign) ?? -1] ?? {};
  const sample = sampleNumberOf(campaign);
  return code ? { checkpoint: code, checkpointInput: index } : sample ? { sample } : {};
}

/** At the smallest failure every mistake looks alike, so a fixed case is shown where it says more. */
async function shownOf(
  smallest: Attempt,
  checkpoint: Attempt | undefined,
  causeNow: () => Cause | null,
  inquiry: Inquiry,
): Promise<{ failure: Attempt; bill: Bill | null }> {
  // A sample that is too large for its plans to be listed says no more than a smaller input.
  const isTelling =
    checkpoint && (isCheckpoint(checkpoint.campaign) || plansBehind(checkpoint)?.length === 0);
  const mayServe = isTelling && smallest.verdict === "wrong-answer";
  const read = causeNow() || !mayServe ? await billFor(smallest, causeNow(), inquiry) : undefined;
  const small = read ?? { failure: smallest, bill: null };
  if (!mayServe || showsCause(small.bill, causeNow())) return small;

  // A crash or a bad format on fewer states comes first.
  const graver = inquiry.attempts.filter(
    (other) => hasFailed(other) && !["wrong-answer", "time-out"].includes(other.verdict),
  );
  const failure = smallestOf([checkpoint, ...graver]);
  const bill = (await billAt(failure, causeNow(), inquiry)) ?? null;
  return !causeNow() || showsCause(bill, causeNow()) ? { failure, bill } : small;
}

async function differingRepeat(failure: Attempt, { tryOn }: Inquiry): Promise<Attempt | undefined> {
  // A time-out has been run again already, to be sure of it.
  if (failure.verdict === "time-out") return undefined;
  for (let spent = 0; spent < REPEATS; ) {
    const again = await tryOn(failure.campaign);
    if (!agree(failure, again)) return again;
    spent += costOf(again);
  }
  return undefined;
}

function resultOf({ verdict, mishap, output }: Attempt): string {
  return mishap ? verdictWords[verdict] : excerpt(output.trim());
}
