// Tiny inputs, in teaching order, on each of which one rule decides the answer by a wide margin.
// Every division is exact but in the two on fractions, so that one mistake does not hide the next.
import type { Example } from "../campaign/examples.ts";
import type { Campaign } from "../campaign/schema.ts";

/** Each code, with the step of the editorial that teaches its rule, and its inputs as K and the rows. */
// biome-ignore format: one checkpoint a line
const TABLE = [
  ["one-state",         "alone",    [1, [12, 12]]],
  ["no-offer",          "alone",    [2, [120, -1], [600, -1]]],
  ["cheapest-votes",    "alone",    [2, [600, -1], [120, -1], [240, -1]]],
  ["one-recruit",       "together", [2, [12, 24], [960, -1]]],
  ["fractions",         "printing", [2, [12, 24], [961, -1]]],
  ["row-order",         "order",    [2, [960, -1], [12, 24]]],
  ["two-recruits",      "together", [3, [12, 24], [36, 60], [960, -1]]],
  ["recruit-order",     "order",    [3, [12, 60], [24, 36], [960, -1]]],
  ["team-size",         "order",    [1, [12, 24]], [3, [12, 24], [36, 900], [120, 960]]],
  ["recruit-fractions", "printing", [3, [12, 24], [36, 61], [960, -1]]],
  ["skipping",          "prefix",   [2, [12, 24], [600, 612], [900, 912], [120, -1]], [3, [300, -1], [288, -1], [276, -1], [312, 324]]],
  ["which-recruit",     "greedy",   [3, [12, 432], [240, 504], [720, -1]]],
  ["free-recruit",      "together", [2, [12, 12], [960, -1]], [3, [960, -1], [60, 60], [12, 12]]],
] as const;

export type CheckpointCode = (typeof TABLE)[number][0];

export interface CheckpointCase extends Example {
  code: CheckpointCode;
  lesson: (typeof TABLE)[number][1];
  /** Which of its checkpoint's inputs it is, from 0. */
  index: number;
}

export const checkpointCases = (): CheckpointCase[] =>
  TABLE.flatMap(([code, lesson, ...inputs]) =>
    inputs.map(([k, ...rows], index) => ({
      name: `checkpoint-${code}${index ? `-${index + 1}` : ""}`,
      campaign: { k, states: rows.map(([a, b]) => ({ a, b: b < 0 ? null : b })) },
      code,
      lesson,
      index,
    })),
  );

const keyOf = ({ k, states }: Campaign): string => `${k} ${states.map(({ a, b }) => [a, b])}`;
let ranks: Map<string, number> | undefined;

/** A campaign's place among `checkpointCases`, if it is one of them. */
export function checkpointRankOf(campaign: Campaign): number | undefined {
  ranks ??= new Map(checkpointCases().map((each, rank) => [keyOf(each.campaign), rank]));
  return campaign.states.length > 9 ? undefined : ranks.get(keyOf(campaign));
}

export const isCheckpoint = (campaign: Campaign): boolean =>
  checkpointRankOf(campaign) !== undefined;
