import type { Campaign } from "../../../core/campaign/schema.ts";
import { harmonicSum } from "../../../core/solver/fraction.ts";
import type { Solution, Step } from "../../../core/solver/solution.ts";
import { solutionOf } from "../../../core/solver/solve.ts";
import type { BillItem } from "../../report.ts";
import { hoursOfItem, speechesIn } from "./sums.ts";

/** A bill against the clock. A share that is no speech, such as a negative one, has no step. */
export function stepsOfBill(campaign: Campaign, items: BillItem[]): (Step & { item: BillItem })[] {
  let clock = 0;
  return items.flatMap((item) =>
    (speechesIn(item.share, campaign.k + 1) ?? []).map((speakers) => {
      const start = clock;
      clock += hoursOfItem(campaign, item) / speakers;
      return {
        item,
        state: item.state,
        gain: item.value === "B" ? ("collaborator" as const) : ("vote" as const),
        speakers,
        start,
        end: clock,
      };
    }),
  );
}

/** A legal bill, as a solution with its exact time. */
export function solutionOfBill(campaign: Campaign, items: BillItem[]): Solution {
  const steps = stepsOfBill(campaign, items);
  const hoursByTeam = Array(steps[steps.length - 1].speakers).fill(0);
  for (const { item, speakers } of steps) hoursByTeam[speakers - 1] += hoursOfItem(campaign, item);
  const plan = steps.map(({ item: _, ...step }) => step);
  return solutionOf(
    campaign,
    plan,
    harmonicSum(hoursByTeam),
    items.filter(({ value }) => value === "B").length,
  );
}
