import { excerpt } from "../../core/campaign/fault.ts";
import { checkpointCases, checkpointRankOf, isCheckpoint } from "../../core/cases/checkpoints.ts";
import { shrink } from "../../core/cases/shrink.ts";
import { formatHint } from "../../core/check/numeral.ts";
import type { Solution } from "../../core/solver/solution.ts";
import { shortDifference, shortHours } from "../../core/wording/english.ts";
import type { Bill, Cause, Finding, Report } from "../report.ts";
import { MAX_OUTPUT_BYTES, type Mishap } from "../run.ts";
import { type Attempt, agree, hasFailed, sizeOf, smallestOf } from "../score/attempt.ts";
import { leadingOf } from "../score/leading.ts";
import { sampleNumberOf } from "../score/samples.ts";
import { CLEARLY_OVER } from "../score/trial.ts";
import { judgeWords, verdictWords } from "../wording/index.ts";
import { billAt, billFor, showsCause } from "./bill/bill.ts";
import { differenceFromBest } from "./bill/difference.ts";
import { billMessage } from "./bill/message.ts";
import { solutionOfBill } from "./bill/plan.ts";
import { causeOf } from "./cause/cause.ts";
import { bottleneckFor, TINY } from "./growth/bottleneck.ts";
import { costOf, type Inquiry, tryKept } from "./inquiry.ts";
import { mostTelling, plansBehind } from "./plans.ts";
import { survey } from "./survey.ts";
import { clearTimeOut } from "./time-out.ts";

const REPEATS = 5;
const SHRINK_RUNS = 500;
/** Each takes twice the time limit, so only two are afforded. */
const RUNS_PER_TIME_OUT = SHRINK_RUNS / 2;
/** A run that passes with so much memory shows that a crash beside it is one of size. */
const LARGE_MEGABYTES = 256;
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

/** Whether the output is a legal plan's time, and which plan that is. A bill was read from the program, and so outranks a match. */
function pricingOf(
  failure: Attempt,
  bill: Bill | null,
  isCauseUnknown: boolean,
): Pick<Finding, "isTimeOfNoPlan" | "choice"> & { solution?: Solution } {
  const { campaign, output } = failure;
  const listed = isCauseUnknown ? plansBehind(failure) : undefined;
  const plans = bill ? (bill.isLegal ? [bill.items] : []) : (listed ?? []);
  if (plans.length === 0) return listed?.length === 0 ? { isTimeOfNoPlan: true } : {};
  if (plans.length > 1) return { choice: {} };
  const [items] = plans;
  const flaw = differenceFromBest(campaign, items);
  const choice = { flaw: { code: flaw.code, message: billMessage(output, { items, flaw }) } };
  return { ...(isCauseUnknown && { choice }), solution: solutionOfBill(campaign, items) };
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

async function reduced(failure: Attempt, inquiry: Inquiry): Promise<Attempt> {
  const start = failure.verdict === "time-out" ? await clearTimeOut(failure, inquiry) : failure;
  return isMatterOfSize(start, inquiry) ? start : shrinkFailure(start, inquiry);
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

/** Shrinking a slow or a large run would only lead to the edge of the limit. A hang is another matter. */
function isMatterOfSize(failure: Attempt, { attempts, timeout }: Inquiry): boolean {
  if (failure.verdict !== "time-out") return failure.verdict === "memory";
  const alike = attempts.filter((other) => !hasFailed(other) && sizeOf(other) >= sizeOf(failure));
  return (
    sizeOf(failure) > TINY ||
    sizeOf(failure) <= 2 ||
    alike.length === 0 ||
    alike.some(({ seconds }) => seconds > timeout / 5)
  );
}

function shrinkFailure(first: Attempt, inquiry: Inquiry): Promise<Attempt> {
  const isHang = first.verdict === "time-out";
  let runsLeft = SHRINK_RUNS;
  return shrink(first, {
    subtask: inquiry.subtask,
    failureOn: async (campaign) => {
      if (runsLeft <= 0) return "stop";
      const result = await tryKept(inquiry, campaign, isHang ? CLEARLY_OVER : 1);
      runsLeft -= result.verdict === "time-out" ? RUNS_PER_TIME_OUT : costOf(result);
      if (first.verdict === "crash" && Number(result.megabytes) > LARGE_MEGABYTES) runsLeft = 0;
      const isOnTheEdge = isHang && result.seconds < CLEARLY_OVER * inquiry.timeout;
      return result.verdict === first.verdict && !isOnTheEdge ? result : undefined;
    },
  });
}

function resultOf({ verdict, mishap, output }: Attempt): string {
  return mishap ? verdictWords[verdict] : excerpt(output.trim());
}

function detailOf(failure: Attempt, timeout: number): string {
  const { verdict, mishap, seconds, output, expected, difference = "0" } = failure;
  if (verdict === "time-out") {
    const isClear = seconds >= CLEARLY_OVER * timeout;
    return isClear
      ? judgeWords.farTooSlow(timeout, CLEARLY_OVER * timeout)
      : judgeWords.tooSlow(timeout, seconds.toFixed(2));
  }
  if (verdict === "memory") return judgeWords.memory(mishap?.detail ?? "");
  if (verdict === "flood") return judgeWords.flood(MAX_OUTPUT_BYTES / 1024);
  if (verdict === "crash") return judgeWords.crash(endOf(mishap));
  if (verdict === "format-error") return judgeWords.formatError(formatHint(output).message);
  return judgeWords.wrongAnswer(shortHours(Number(expected)), shortDifference(difference));
}

/** How a crashed program ended, in words. */
export function endOf({ crash, detail = "" }: Partial<Mishap> = {}): string {
  if (!crash) return detail;
  const { kind, term = "" } = crash;
  const end = judgeWords.ends[kind](term);
  return end.includes(term) ? end : judgeWords.withTerm(end, term);
}
