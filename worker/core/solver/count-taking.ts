import { firstBounds, tighten } from "./bounds.ts";
import type { Lineup } from "./lineup.ts";
import { priceWith, runPass } from "./pass.ts";

/** Keeps a hint within the CPU budget of a request. */
const MAX_PASSES = 12;

/**
 * A count of collaborators whose least time is `hours`, give or take `margin`, if one is soon found.
 * A pass for each count would take too long, so each pass also rules other counts out.
 */
export function countTaking(lineup: Lineup, hours: number, margin: number): number | undefined {
  const isBetween = (one: number, other: number): boolean =>
    Math.min(one, other) - margin <= hours && hours <= Math.max(one, other) + margin;
  const bounds = firstBounds(lineup);
  const { lower, greedy } = bounds;
  const costAtZero = bounds.costBelow.slice();
  let open = [...lower.keys()].filter((count) => isBetween(lower[count], greedy[count]));

  for (let passes = 0; open.length > 0 && passes < MAX_PASSES; passes++) {
    const next = open[open.length >> 1];
    const pass = runPass(lineup, priceWith(next), open[0], open[open.length - 1]);
    const { price, cost } = pass;
    if (isBetween(cost[next], cost[next])) return next;

    // A concave cost stays between two lines through this point: its chord from zero, and
    // the line of the least slope that any plan has.
    open = open.filter((count) => {
      if (count !== next) tighten(bounds, lineup, pass, count);
      if (lower[count] > hours + margin) return false;
      const along = (slope: number): number => cost[count] + slope * (priceWith(count) - price);
      const chord = (cost[count] - costAtZero[count]) / price;
      return count !== next && isBetween(along(chord), along(lineup.smallestA[lineup.k - count]));
    });
  }
  return undefined;
}
