import { firstBounds } from "./bounds.ts";
import type { Lineup } from "./lineup.ts";
import { priceWith, runPass } from "./pass.ts";

/**
 * A count of collaborators whose least time is `hours`, give or take `margin`, if there is one.
 * A pass for each count would take too long, so each pass also rules other counts out.
 */
export function countTaking(lineup: Lineup, hours: number, margin: number): number | undefined {
  const isBetween = (one: number, other: number): boolean =>
    Math.min(one, other) - margin <= hours && hours <= Math.max(one, other) + margin;
  const { lower, greedy, costBelow: costAtZero } = firstBounds(lineup);
  let open = [...lower.keys()].filter((count) => isBetween(lower[count], greedy[count]));

  while (open.length > 0) {
    const next = open[open.length >> 1];
    const { price, cost } = runPass(lineup, priceWith(next), open[0], open[open.length - 1]);
    if (isBetween(cost[next], cost[next])) return next;

    // A concave cost stays between two lines through this point: its chord from zero, and
    // the line of the least slope that any plan has.
    open = open.filter((count) => {
      const along = (slope: number): number => cost[count] + slope * (priceWith(count) - price);
      const chord = (cost[count] - costAtZero[count]) / price;
      return count !== next && isBetween(along(chord), along(lineup.smallestA[lineup.k - count]));
    });
  }
  return undefined;
}
