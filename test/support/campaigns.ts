import * as fc from "fast-check";
import { SHAPE_NAMES } from "../../worker/core/cases/shape-names.ts";
import { SHAPES } from "../../worker/core/cases/shapes.ts";
import { generate } from "../../worker/core/index.ts";

/** The answers that the statement gives for the samples, then those of the two traps. */
export const EXAMPLE_HOURS = [5.5, 32, 11.5, 62.166666666666664, 644.2035714285714, 17, 60011 / 6];

export const SAMPLE_3 = "5\n3\n4 -1\n5 -1\n6 -1\n7 7\n8 8\n";

/** Campaigns of every shape, with K at 1, at N and between. */
export function campaigns(maxStates, minStates = 1) {
  const shapes = SHAPE_NAMES.filter((shape) => (SHAPES[shape].minVotes ?? 1) <= maxStates);
  return fc.constantFrom(...shapes).chain((shape) => {
    const fewest = SHAPES[shape].minVotes ?? 1;
    return fc.integer({ min: Math.max(fewest, minStates), max: maxStates }).chain((n) =>
      fc
        .record({
          seed: fc.nat(),
          k: fc.oneof(fc.constantFrom(fewest, n, n), fc.integer({ min: fewest, max: n })),
        })
        .map((options) => generate({ shape, n, ...options })),
    );
  });
}

/** Runs a seeded property. */
export function forAll(arbitrary, runs, predicate) {
  fc.assert(
    fc.property(arbitrary, (value) => void predicate(value)),
    { seed: 2022, numRuns: runs },
  );
}
