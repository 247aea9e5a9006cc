// A wrong price, or a poor choice: a wrong output either is the time of some legal plan, or it is not.
import type { Campaign } from "../../core/campaign/schema.ts";
import type { Solution } from "../../core/solver/solution.ts";
import type { Bill, BillItem, Finding } from "../report.ts";
import type { Attempt } from "../score/attempt.ts";
import { differenceFromBest } from "./bill/difference.ts";
import { billMessage } from "./bill/message.ts";
import { solutionOfBill } from "./bill/plan.ts";
import { roundingIn } from "./cause/suspects.ts";

/** Among more plans than this, nearly any number is the time of one. */
const MOST_PLANS = 10_000;

function countPlans({ k, states }: Campaign): number {
  const roles = states.some(({ b }) => b !== null) ? 2 : 1;
  return states.slice(0, k).reduce((count, _, at) => count * roles * (states.length - at), 1);
}

/** The plans that take the time which was printed, or nothing if they are too many to list. Plain votes may come early. */
export function plansBehind(failure: Attempt): BillItem[][] | undefined {
  const { campaign, printed, verdict } = failure;
  if (verdict !== "wrong-answer" || countPlans(campaign) > MOST_PLANS) return undefined;
  const rounding = roundingIn(failure);
  // Plans that differ only in the order of one team's votes are one plan.
  const found = new Map<string, BillItem[]>();
  const extend = (plan: BillItem[], speakers: number, hours: number): void => {
    if (plan.length === campaign.k) {
      const key = `${plan.map(({ state, value, share }) => value + state + share).sort()}`;
      if (Math.abs(hours - printed) <= rounding && !found.has(key)) found.set(key, plan);
      return;
    }
    for (const [index, { a, b }] of campaign.states.entries()) {
      if (plan.some(({ state }) => state === index + 1)) continue;
      const item = { state: index + 1, share: 1 / speakers, line: null, isAtFault: false };
      extend([...plan, { ...item, value: "A" }], speakers, hours + a / speakers);
      if (b !== null)
        extend([...plan, { ...item, value: "B" }], speakers + 1, hours + b / speakers);
    }
  };
  extend([], 1, 0);
  return [...found.values()];
}

/** Of the fixed cases that fail, the first whose output is no plan's time, or else the first. */
export const mostTelling = (failures: Attempt[]): Attempt | undefined =>
  failures.find((failure) => plansBehind(failure)?.length === 0) ?? failures[0];

/** Whether the output is a legal plan's time, and which plan that is. A bill was read from the program, and so outranks a match. */
export function pricingOf(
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
