// Campaigns on which a number can be read: few states, and round values that all differ.

import { TASK_LIMITS } from "../../../core/campaign/limits.ts";
import type { Campaign } from "../../../core/campaign/schema.ts";
import { SUBTASKS } from "../../../core/campaign/subtasks.ts";
import { generate } from "../../../core/cases/generate.ts";
import { type Random, seededRandom, shuffle } from "../../../core/cases/random.ts";
import { type Attempt, sizeOf } from "../../score/attempt.ts";

/** Beyond this, a sum is too long to read. */
export const MOST_STATES = 12;
const MOST_SEEDS = 6;
const DRAWN = 60;

/** Every value is a multiple of the grid, so that a nudge of less than half of it keeps their order. */
export interface Readable {
  campaign: Campaign;
  grid: number;
}

/** Like the campaign, with its largest value near `top` and its ties broken at random. */
function spread({ k, states }: Campaign, top: number, grid: number, random: Random): Readable {
  const spreadStates = states.map((state) => ({ ...state }));
  const values = shuffle([...spreadStates], random)
    .flatMap((state) =>
      (["a", "b"] as const).flatMap((key) =>
        state[key] === null ? [] : { state, key, old: Number(state[key]) },
      ),
    )
    .sort((x, y) => x.old - y.old);
  let last = 0;
  for (const [index, { state, key, old }] of values.entries()) {
    const wanted = grid * Math.round((old * top) / values[values.length - 1].old / grid);
    last = Math.min(
      Math.max(last + grid, wanted),
      TASK_LIMITS.hours - grid * (values.length - index),
    );
    state[key] = last;
  }
  return { campaign: { k, states: spreadStates }, grid };
}

/** Like the campaign, with each value moved by up to a sixtieth of the largest. */
function shaken({ k, states }: Campaign, random: Random): Campaign {
  const reach = Math.max(...states.map(({ a, b }) => b ?? a)) / 60;
  const moved = (value: number): number => Math.max(0, value + (reach * random(-100, 100)) / 100);
  return {
    k,
    states: states.map(({ a, b }) => {
      const vote = moved(a);
      return { a: vote, b: b && Math.max(vote, moved(b)) };
    }),
  };
}

/** Copies of failing campaigns, the smallest values first, and then new ones of about their size. */
export function* readableCampaigns(
  smallest: Attempt,
  attempts: Attempt[],
  subtask: number,
): Generator<Readable> {
  const random = seededRandom(1);
  const least = sizeOf(smallest);
  // A wide miss outlasts the rounding of its values. A huge one is an infinity, and no sum.
  const missOf = ({ printed, hours }: Attempt): number => Math.abs(printed - hours) / hours;
  const seeds = attempts
    .filter(
      (other) =>
        other.verdict === "wrong-answer" && sizeOf(other) <= MOST_STATES && missOf(other) < 100,
    )
    .sort(
      (x, y) =>
        sizeOf(x) - sizeOf(y) ||
        Number(y === smallest) - Number(x === smallest) ||
        missOf(y) - missOf(x),
    );
  const alike = seeds.filter((seed) => sizeOf(seed) === least).slice(0, MOST_SEEDS);
  const larger = seeds
    .filter((seed) => sizeOf(seed) > least)
    .sort((x, y) => missOf(y) / sizeOf(y) - missOf(x) / sizeOf(x));

  for (const top of [0, 0, 100, 200, 500])
    for (const { campaign } of alike.slice(0, 3)) yield spread(campaign, top, 10, random);
  for (const grid of [10, 5])
    for (const { campaign } of alike) yield spread(campaign, 1000, grid, random);
  for (const grid of [10, 5])
    for (const { campaign } of larger.slice(0, MOST_SEEDS))
      yield spread(campaign, 1000, grid, random);
  for (let count = 0; count < DRAWN; count++) {
    const n = Math.min(least + (count % 3), SUBTASKS[subtask - 1].maxStates, MOST_STATES);
    const shape = count % 2 || subtask === 1 ? "uniform" : "half-none";
    yield spread(generate({ subtask, n, shape, seed: count }), 500, 10, random);
    // A shrunk case lies on the edge of those that fail, where any rounding can push it off.
    for (const seed of [alike[count % alike.length], larger[count % MOST_SEEDS]])
      if (seed) yield spread(shaken(seed.campaign, random), 1000, 10, random);
  }
}
