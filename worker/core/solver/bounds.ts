import type { Lineup } from "./lineup.ts";
import { type Pass, priceWith } from "./pass.ts";

/**
 * What the passes so far prove about the least time for each count of collaborators.
 * A count's cost is concave in the price, so the nearest pass on each side of its own price
 * bounds its time from below.
 */
export interface Bounds {
  /** No plan with that many collaborators is faster than this. */
  lower: Float64Array;
  /** The time of the plan that recruits the smallest B. */
  greedy: Float64Array;
  /** The known point nearest below the count's own price. At first, the price is zero. */
  priceBelow: Float64Array;
  costBelow: Float64Array;
  /** The known point nearest above it. The price is zero while there is none. */
  priceAbove: Float64Array;
  costAbove: Float64Array;
}

/** The bounds before any pass: no plan beats the smallest B together with the smallest A. */
export function firstBounds({ k, maxCollaborators, a, b, voteHours, smallestA }: Lineup): Bounds {
  const column = (): Float64Array => new Float64Array(maxCollaborators + 1);
  const [lower, greedy, costBelow] = [column(), column(), column()];
  let recruiting = 0;
  let recruitedA = 0;
  for (let count = 0; count <= maxCollaborators; count++) {
    if (count > 0) {
      recruiting += b[count - 1] / count;
      recruitedA += a[count - 1];
    }
    costBelow[count] = recruiting;
    lower[count] = recruiting + priceWith(count) * smallestA[k - count];
    greedy[count] = recruiting + priceWith(count) * (voteHours[count] - recruitedA);
  }
  return {
    lower,
    greedy,
    costBelow,
    priceBelow: column(),
    priceAbove: column(),
    costAbove: column(),
  };
}

/** Raises the lower bound of `count` by a pass that covered it, nearer its price than any before. */
export function tighten(bounds: Bounds, { k, smallestA }: Lineup, pass: Pass, count: number): void {
  const { lower, priceBelow, costBelow, priceAbove, costAbove } = bounds;
  const price = priceWith(count);
  if (pass.price < price) {
    priceBelow[count] = pass.price;
    costBelow[count] = pass.cost[count];
  } else {
    priceAbove[count] = pass.price;
    costAbove[count] = pass.cost[count];
  }
  // The chord lies below a concave function. Without one, no plan's slope is less than this.
  const slope =
    priceAbove[count] > 0
      ? (costAbove[count] - costBelow[count]) / (priceAbove[count] - priceBelow[count])
      : smallestA[k - count];
  lower[count] = costBelow[count] + slope * (price - priceBelow[count]);
}
