// A program prints a sum of hours, each divided by some speakers. Nudge one, and its share shows.

import type { Campaign } from "../../../core/campaign/schema.ts";
import { seededRandom } from "../../../core/cases/random.ts";
import type { BillItem } from "../../report.ts";
import type { Attempt } from "../../score/attempt.ts";
import { nudged, simplestFraction, toleranceOf, totalOf } from "./sums.ts";

/** Pairs of opposite nudges to all values, which a bill must predict. One of a pair crosses any tie. */
const FRESH_PAIRS = 3;

/** Nothing, unless the shares add up to the output, there and on fresh inputs nearby. */
export async function readItems(
  { campaign, printed, output }: Attempt,
  grid: number,
  printedOn: (campaign: Campaign) => Promise<number>,
): Promise<BillItem[] | undefined> {
  const [tolerance, step] = [toleranceOf(output), grid < 10 ? 2 : 4];
  const random = seededRandom(campaign.k);
  const seen: [Campaign, number][] = [[campaign, printed]];
  // These come first, as they cost least and rule out most.
  for (let pair = 0; pair < FRESH_PAIRS; pair++) {
    const shifts = campaign.states.map(({ a, b }) => {
      const [ofA, ofB] = [0, 0].map(() => (random(0, 1) ? 1 : -1) * random(step - 1, step));
      // A may not pass B, so where they are equal they move together.
      return [ofA, a === b ? ofA : ofB];
    });
    let sum = 0;
    for (const sign of [1, -1]) {
      const near = nudged(
        campaign,
        (state, value) => sign * shifts[state - 1][Number(value === "B")],
      );
      seen.push([near, await printedOn(near)]);
      sum += seen[seen.length - 1][1];
    }
    if (!(Math.abs(sum / 2 - printed) <= 2 * tolerance)) return undefined;
  }

  const items: BillItem[] = [];
  for (const [index, { a, b }] of campaign.states.entries()) {
    for (const value of b === null ? (["A"] as const) : (["B", "A"] as const)) {
      const state = index + 1;
      const by = value === "A" && a === b ? -step : step;
      const moved = await printedOn(
        nudged(campaign, (other, its) => (other === state && its === value ? by : 0)),
      );
      const [count, speakers] =
        simplestFraction((moved - printed) / by, (2 * tolerance) / step) ?? [];
      if (!speakers) return undefined;
      if (count)
        items.push({ state, value, share: count / speakers, line: null, isAtFault: false });
    }
  }
  const addsUp = seen.every(
    ([near, number]) => Math.abs(totalOf(near, items) - number) <= tolerance,
  );
  // In the order of a plan: the fewer speakers first, and a recruit after the votes of the same team.
  const isRecruit = ({ value }: BillItem): number => Number(value === "B");
  return addsUp
    ? items.sort((x, y) => y.share - x.share || isRecruit(x) - isRecruit(y))
    : undefined;
}
