import { firstBounds, tighten } from "./bounds.ts";
import type { Lineup } from "./lineup.ts";
import { priceWith, recruitsOf, runPass } from "./pass.ts";

/**
 * The candidates that a fastest plan recruits. Every count of collaborators is either solved
 * or ruled out by a lower bound, so nothing is assumed of how the time varies with the count.
 */
export function bestRecruits(lineup: Lineup): Int32Array {
  const bounds = firstBounds(lineup);
  const { lower, greedy } = bounds;
  const counts: number[] = [];
  for (let count = 0; count < lower.length; count++) counts.push(count);

  // The greedy plan is the one to beat, and its count the first to solve.
  const guess = lowestBy(greedy, counts);
  let hours = greedy[guess];
  let recruits: Int32Array = new Int32Array(counts.slice(0, guess));
  let open = counts.filter((count) => lower[count] < hours);

  for (let next = guess; open.length > 0; next = lowestBy(lower, open)) {
    const fewest = Math.min(next, open[0]);
    const most = Math.max(next, open[open.length - 1]);
    const pass = runPass(lineup, priceWith(next), fewest, most);
    if (pass.cost[next] < hours) {
      hours = pass.cost[next];
      recruits = recruitsOf(pass, next);
    }
    for (const count of open) tighten(bounds, lineup, pass, count);
    open = open.filter((count) => count !== next && lower[count] < hours);
  }
  return recruits;
}

/** The first of the counts with the lowest value. */
function lowestBy(values: Float64Array, counts: number[]): number {
  let lowest = counts[0];
  for (const count of counts) if (values[count] < values[lowest]) lowest = count;
  return lowest;
}
