import type { Campaign } from "../campaign/schema.ts";

/**
 * The first K states in rising order of B, which are the only ones worth recruiting,
 * and the sums that the solver needs of them. docs/algorithm.md gives the reasons.
 */
export interface Lineup {
  k: number;
  /** The most collaborators worth having: K − 1, or fewer if fewer states offer one. */
  maxCollaborators: number;
  /** Every state's index in the campaign, by rising B; those with no collaborator come last. */
  byB: Int32Array;
  /** Every state's index in the campaign, by rising A. */
  byA: Int32Array;
  /** A and B of the candidates: those of the first K states of `byB` that offer a collaborator. */
  a: Float64Array;
  b: Float64Array;
  /** At i, the least sum of A over K states that include the first i of `byB`. */
  voteHours: Float64Array;
  /** At i ≤ K, the sum of the i smallest A. */
  smallestA: Float64Array;
}

/** Above every B that a valid campaign can have. */
const NEVER = 2 ** 20;

export function lineUp({ k, states }: Campaign): Lineup {
  const allA = new Float64Array(states.length);
  const allB = new Float64Array(states.length);
  let offers = 0;
  for (let i = 0; i < states.length; i++) {
    allA[i] = states[i].a;
    allB[i] = states[i].b ?? NEVER;
    if (allB[i] < NEVER) offers++;
  }
  const byA = risingOrder(allA);
  const byB = risingOrder(allB);

  const a = new Float64Array(Math.min(k, offers));
  const b = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) {
    a[i] = allA[byB[i]];
    b[i] = allB[byB[i]];
  }
  const voteHours = leastVoteHours(allA, byA, byB.subarray(0, a.length), k);
  const smallestA = new Float64Array(k + 1);
  for (let rank = 0; rank < k; rank++) smallestA[rank + 1] = smallestA[rank] + allA[byA[rank]];
  return { k, maxCollaborators: Math.min(k - 1, offers), byB, byA, a, b, voteHours, smallestA };
}

/** Indices by rising value, ties in input order. */
function risingOrder(values: Float64Array): Int32Array {
  // Packing value and index into one number lets the native sort work without a callback.
  const { length } = values;
  const keys = new Float64Array(length);
  for (let i = 0; i < length; i++) keys[i] = values[i] * length + i;
  keys.sort();
  const order = new Int32Array(length);
  for (let i = 0; i < length; i++) order[i] = keys[i] - Math.floor(keys[i] / length) * length;
  return order;
}

/** Starts from the K smallest A; each state forced in puts out the dearest one not yet forced. */
function leastVoteHours(
  a: Float64Array,
  byA: Int32Array,
  forced: Int32Array,
  k: number,
): Float64Array {
  const sums = new Float64Array(forced.length + 1);
  const isOptional = new Uint8Array(a.length);
  for (let rank = 0; rank < k; rank++) {
    sums[0] += a[byA[rank]];
    isOptional[byA[rank]] = 1;
  }

  let dearest = k - 1;
  for (let i = 0; i < forced.length; i++) {
    let leaving = forced[i];
    if (!isOptional[leaving]) {
      while (!isOptional[byA[dearest]]) dearest--;
      leaving = byA[dearest];
    }
    isOptional[leaving] = 0;
    sums[i + 1] = sums[i] + a[forced[i]] - a[leaving];
  }
  return sums;
}
