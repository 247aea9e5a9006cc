// The two dynamic programs that contestants write, with a knob for each way to get them wrong.
import type { State } from "../../../core/campaign/schema.ts";
import { bOf } from "./model.ts";

type Divide = (hours: number, speakers: number) => number;

export interface Knobs {
  /** The most collaborators tried; by default K − 1. */
  most?: number;
  recruiting?: Divide;
  voting?: Divide;
  /** The time of the votes after the last recruit, from their hours. */
  rest?: (hours: number[], speakers: number) => number;
  /** What stands for "impossible" in the first row, and where there are more recruits than states. */
  firstRow?: number;
  diagonal?: number;
  /** The shortest prefix read for the answer; by default, the shortest that can hold the recruits. */
  shortest?: (count: number) => number;
}

const exactly: Divide = (hours, speakers) => hours / speakers;
/** Past this N the quartic program is too slow to model, as it is to submit. */
const MOST_SKIPPING_STATES = 100;

export const sum = (values: number[]): number => values.reduce((all, value) => all + value, 0);

/** The cubic program: every state up to the last recruit is won, then the cheapest of the rest. */
export function prefixHours(order: State[], k: number, knobs: Knobs = {}): number {
  const {
    recruiting = exactly,
    voting = exactly,
    firstRow = Infinity,
    diagonal = Infinity,
  } = knobs;
  const cheapestAfter = Array.from({ length: k + 1 }, (_, i) => [
    ...Float64Array.from(order.slice(i), ({ a }) => a)
      .sort()
      .subarray(0, k - i),
  ]);

  const totals = cheapestAfter.map(sum);
  const most = mostWorthTrying(order, k, knobs);
  const recruitTimes = order
    .slice(0, k)
    .map((state) => Float64Array.from({ length: most + 1 }, (_, j) => recruiting(bOf(state), j)));

  let best = Infinity;
  for (let count = 0; count <= most; count++) {
    const row = new Float64Array(count + 1).fill(firstRow);
    row[0] = 0;
    for (let i = 0; i <= k; i++) {
      if (i >= (knobs.shortest?.(count) ?? count) && row[count] < best) {
        const rest = knobs.rest?.(cheapestAfter[i], count + 1) ?? totals[i] / (count + 1);
        best = Math.min(best, row[count] + rest);
      }
      if (i === k) break;
      if (i < count) row[i + 1] = Math.min(row[i + 1], diagonal);
      const top = firstRow < Infinity ? count : Math.min(i + 1, count);
      addState(row, top, voting(order[i].a, count + 1), recruitTimes[i]);
    }
  }
  return best;
}

/** At j, `row` is the least time so far with j recruits. */
function addState(row: Float64Array, top: number, vote: number, recruit: Float64Array): void {
  for (let j = top; j > 0; j--) {
    const recruited = row[j - 1] + recruit[j];
    row[j] += vote;
    if (recruited < row[j]) row[j] = recruited;
  }
  row[0] += vote;
}

/** The quartic program: any state may be recruited, won or skipped. */
export function skippingHours(order: State[], k: number, knobs: Knobs = {}): number | undefined {
  if (order.length > MOST_SKIPPING_STATES) return undefined;
  const { recruiting = exactly, voting = exactly } = knobs;
  let best = Infinity;
  for (let count = 0; count <= mostWorthTrying(order, k, knobs); count++) {
    const votes = k - count;
    const table = Array.from({ length: count + 1 }, () =>
      new Float64Array(votes + 1).fill(Infinity),
    );
    table[0][0] = 0;
    for (const [i, state] of order.entries()) {
      const vote = voting(state.a, count + 1);
      // With fewer states taken so far, too few remain to reach K.
      const fewest = k - (order.length - 1 - i);
      for (let j = Math.min(count, i + 1); j >= 0; j--) {
        const row = table[j];
        const recruit = j > 0 ? recruiting(bOf(state), j) : Infinity;
        for (let won = Math.min(votes, i + 1 - j); won >= Math.max(0, fewest - j); won--) {
          if (won > 0 && row[won - 1] + vote < row[won]) row[won] = row[won - 1] + vote;
          if (j > 0 && table[j - 1][won] + recruit < row[won])
            row[won] = table[j - 1][won] + recruit;
        }
      }
    }
    best = Math.min(best, table[count][votes]);
  }
  return best;
}

export const PROGRAMS = [prefixHours, skippingHours];

/** A count that the offers cannot reach is impossible, unless "impossible" is too cheap. */
function mostWorthTrying(
  order: State[],
  k: number,
  { most = k - 1, firstRow, diagonal }: Knobs,
): number {
  const offers = order.filter(({ b }) => b !== null).length;
  return firstRow === undefined && diagonal === undefined ? Math.min(most, offers) : most;
}
