import type { Lineup } from "./lineup.ts";

/** The cheapest plans for a range of collaborator counts, when an hour of A costs `price`. */
export interface Pass {
  price: number;
  /** For each count in the range, the least of ΣB/j + price·ΣA. */
  cost: Float64Array;
  /** For each count in the range, the last candidate of its cheapest plan's prefix. */
  prefixEnd: Int32Array;
  /** For each candidate, the lowest place j at which recruiting it beats the earlier ones. */
  threshold: Int32Array;
}

/** What an hour of A costs when the whole team speaks. */
export function priceWith(collaborators: number): number {
  return 1 / (collaborators + 1);
}

/** One sweep over the candidates, for counts from `fewest` to `most` ≤ `maxCollaborators`. */
export function runPass(lineup: Lineup, price: number, fewest: number, most: number): Pass {
  const { a, b, voteHours } = lineup;
  const cost = new Float64Array(most + 1).fill(Number.POSITIVE_INFINITY);
  const prefixEnd = new Int32Array(most + 1);
  const threshold = new Int32Array(a.length);
  // At j, the least that recruiting j of the candidates so far adds to only winning their votes.
  const surcharge = cost.slice();
  surcharge[0] = 0;
  cost[0] = price * voteHours[0];
  let lowestUnread = most + 1;

  for (let i = 0; i < a.length; i++) {
    // Below this place, too few candidates remain to reach `fewest`.
    const lowestPlace = Math.max(1, fewest - (a.length - 1 - i));
    threshold[i] = addCandidate(surcharge, b[i], price * a[i], lowestPlace, Math.min(i + 1, most));

    // While a longer prefix costs no more in votes, reading off its costs can wait.
    lowestUnread = Math.min(lowestUnread, threshold[i]);
    if (i + 1 < a.length && voteHours[i + 2] === voteHours[i + 1]) continue;
    const votes = price * voteHours[i + 1];
    for (let count = Math.min(i + 1, most); count >= Math.max(lowestUnread, fewest); count--) {
      if (surcharge[count] + votes >= cost[count]) continue;
      cost[count] = surcharge[count] + votes;
      prefixEnd[count] = i;
    }
    lowestUnread = most + 1;
  }
  return { price, cost, prefixEnd, threshold };
}

/** The least time with exactly `count` collaborators: a sweep at its price that records nothing. */
export function hoursWith({ a, b, voteHours }: Lineup, count: number): number {
  const price = priceWith(count);
  const surcharge = new Float64Array(count + 1).fill(Number.POSITIVE_INFINITY, 1);
  let least = surcharge[count] + price * voteHours[0];
  for (let i = 0; i < a.length; i++) {
    const lowestPlace = Math.max(1, count - (a.length - 1 - i));
    addCandidate(surcharge, b[i], price * a[i], lowestPlace, Math.min(i + 1, count));
    const hours = surcharge[count] + price * voteHours[i + 1];
    if (hours < least) least = hours;
  }
  return least;
}

/**
 * Recruits a candidate in each place where that helps, and gives the lowest such place.
 * Nearly all the time is spent here, and a new process optimises a small function soonest.
 */
function addCandidate(
  surcharge: Float64Array,
  hours: number,
  refund: number,
  lowestPlace: number,
  highestPlace: number,
): number {
  let place = highestPlace;
  for (let present = surcharge[place]; place >= lowestPlace; place--) {
    const before = surcharge[place - 1];
    const recruited = before + (hours / place - refund);
    // A candidate that does not help in one place helps in no earlier place.
    if (recruited >= present) break;
    surcharge[place] = recruited;
    present = before;
  }
  return place + 1;
}

/** The candidates that the pass recruits for a count in its range, in the order of recruiting. */
export function recruitsOf({ prefixEnd, threshold }: Pass, collaborators: number): Int32Array {
  const recruits = new Int32Array(collaborators);
  for (let i = prefixEnd[collaborators], place = collaborators; place > 0; i--) {
    if (place >= threshold[i]) recruits[--place] = i;
  }
  return recruits;
}
