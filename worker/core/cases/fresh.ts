import type { Campaign } from "../campaign/schema.ts";
import { SUBTASKS } from "../campaign/subtasks.ts";
import { generate, MAX_SEED, obstacleTo } from "./generate.ts";
import { seededRandom } from "./random.ts";
import type { ShapeName } from "./shape-names.ts";

/** How many cases, and the range of N. Most mistakes show on few states, and those cost least. */
const SIZES = [
  [200, 1, 8],
  [70, 9, 20],
  [26, 21, 100],
  [4, 101, 500],
];
const SHAPES: ShapeName[] = [
  "uniform",
  "half-none",
  "uniform",
  "b-near-a",
  "half-none",
  "ties",
  "a-falls-b-rises",
  "two-kinds",
  "b-equals-a",
  "tiny-a",
  "all-none",
];

/** 300 random cases that no suite holds. */
export function freshCases(subtask: number = SUBTASKS.length, seed: number): Campaign[] {
  const rules = SUBTASKS[subtask - 1];
  const random = seededRandom(seed);
  return SIZES.flatMap(([count, least, most]) =>
    Array.from({ length: count }, (_, index) => {
      const n =
        least > rules.maxStates
          ? random(1, rules.maxStates)
          : random(least, Math.min(most, rules.maxStates));
      const shapes = SHAPES.filter((shape) => !obstacleTo(rules, shape, n));
      const k = rules.needsEveryVote ? n : Math.max(random(1, n), random(1, n));
      return generate({
        subtask,
        shape: shapes[index % shapes.length],
        n,
        k,
        seed: random(0, MAX_SEED),
      });
    }),
  );
}
