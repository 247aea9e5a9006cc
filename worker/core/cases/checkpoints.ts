// Tiny inputs, in teaching order, on each of which one rule decides the answer by a wide margin.
// Every division is exact but in the two on fractions, so that one mistake does not hide the next.
import type { Example } from "../campaign/examples.ts";
import type { Campaign } from "../campaign/schema.ts";

/**
 * Each code; the step of the editorial that teaches how its plan is priced; the choice that a
 * program gets wrong if it prints another plan's time; and its inputs, as K and the rows.
 */
// biome-ignore format: one checkpoint a line
const TABLE = [
  ["one-state",         "alone",    "dearer-vote",   [1, [12, 12]]],
  ["no-offer",          "alone",    "dearer-vote",   [2, [120, -1], [600, -1]]],
  ["cheapest-votes",    "alone",    "dearer-vote",   [2, [600, -1], [120, -1], [240, -1]]],
  ["one-recruit",       "together", "team-size",     [2, [12, 24], [960, -1]]],
  ["fractions",         "printing", "team-size",     [2, [12, 24], [961, -1]]],
  ["row-order",         "together", "recruit-order", [2, [960, -1], [12, 24]]],
  ["two-recruits",      "together", "team-size",     [3, [12, 24], [36, 60], [960, -1]]],
  ["recruit-order",     "together", "team-size",     [3, [12, 60], [24, 36], [960, -1]]],
  ["team-size",         "together", "team-size",     [1, [12, 24]], [3, [12, 24], [36, 900], [120, 960]], [2, [120, 900], [240, 960]]],
  ["recruit-fractions", "printing", "team-size",     [3, [12, 24], [36, 61], [960, -1]]],
  ["skipping",          "together", "other-recruit", [2, [12, 24], [600, 612], [900, 912], [120, -1]], [3, [300, -1], [288, -1], [276, -1], [312, 324]]],
  ["which-recruit",     "together", "other-recruit", [3, [12, 432], [240, 504], [720, -1]]],
  ["free-recruit",      "together", "team-size",     [2, [12, 12], [960, -1]], [3, [960, -1], [60, 60], [12, 12]]],
] as const;

export type CheckpointCode = (typeof TABLE)[number][0];

export const CHECKPOINT_CODES: CheckpointCode[] = TABLE.map(([code]) => code);

export interface CheckpointCase extends Example {
  code: CheckpointCode;
  lesson: (typeof TABLE)[number][1];
  choice: (typeof TABLE)[number][2];
  /** Which of its checkpoint's inputs it is, from 0. */
  index: number;
}

export const checkpointCases = (): CheckpointCase[] =>
  TABLE.flatMap(([code, lesson, choice, ...inputs]) =>
    inputs.map(([k, ...rows], index) => ({
      name: `checkpoint-${code}${index ? `-${index + 1}` : ""}`,
      campaign: { k, states: rows.map(([a, b]) => ({ a, b: b < 0 ? null : b })) },
      code,
      lesson,
      choice,
      index,
    })),
  );

export const checkpointOf = (code: CheckpointCode): CheckpointCase =>
  checkpointCases().filter((each) => each.code === code)[0];

const keyOf = ({ k, states }: Campaign): string => `${k} ${states.map(({ a, b }) => [a, b])}`;
let ranks: Map<string, number> | undefined;

/** A campaign's place among `checkpointCases`, if it is one of them. */
export function checkpointRankOf(campaign: Campaign): number | undefined {
  ranks ??= new Map(checkpointCases().map((each, rank) => [keyOf(each.campaign), rank]));
  return campaign.states.length > 9 ? undefined : ranks.get(keyOf(campaign));
}

export const isCheckpoint = (campaign: Campaign): boolean =>
  checkpointRankOf(campaign) !== undefined;
