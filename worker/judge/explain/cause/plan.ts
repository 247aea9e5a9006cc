import type { Solution } from "../../../core/solver/solution.ts";
import type { BillItem } from "../../report.ts";
import type { Attempt } from "../../score/attempt.ts";
import { solutionOfBill } from "../bill/plan.ts";
import { totalOf } from "../bill/sums.ts";
import type { Model } from "./model.ts";
import { roundingIn } from "./suspects.ts";

/** The plan of a cause's model, if it takes the time that was printed. */
export function planOfModel(failure: Attempt, model?: Model): Solution | undefined {
  const { campaign, printed, verdict } = failure;
  const route = verdict === "wrong-answer" && model?.routeOf?.(campaign);
  if (!route) return undefined;
  const { recruits, votes } = route;
  const items = [...recruits, ...votes].map(
    (state, index): BillItem => ({
      state: campaign.states.indexOf(state) + 1,
      value: index < recruits.length ? "B" : "A",
      share: 1 / (Math.min(index, recruits.length) + 1),
      line: null,
      isAtFault: false,
    }),
  );
  return Math.abs(totalOf(campaign, items) - printed) <= roundingIn(failure)
    ? solutionOfBill(campaign, items)
    : undefined;
}
