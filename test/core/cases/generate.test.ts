import { createHash } from "node:crypto";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { SHAPE_NAMES } from "../../../worker/core/cases/shape-names.ts";
import { trials } from "../../../worker/core/cases/trials.ts";
import { check, generate, InputError, parse, solve, write } from "../../../worker/core/index.ts";
import { forAll } from "../../support/campaigns.ts";
import { greedyHours } from "../../support/reference.js";

/** The statement's subtasks, written apart from the code under test. */
const RULES = {
  1: ({ states }) => states.every(({ b }) => b === null),
  2: ({ states }) => states.every(({ a, b }) => b === null || b === a),
  3: ({ states }) => states.length <= 7,
  4: ({ states }) => states.length <= 20,
  5: ({ states }) => states.length <= 100,
  6: ({ k, states }) => k === states.length,
  7: () => true,
};
const SUBTASKS = Object.keys(RULES).map(Number);

function caseOrRefusal(options) {
  try {
    return generate(options);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

test("every case is valid, and meets its subtask and its options", () => {
  const size = fc.oneof(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 500 }));
  const options = fc.record(
    {
      subtask: fc.constantFrom(...SUBTASKS),
      seed: fc.nat(2 ** 32 - 1),
      shape: fc.constantFrom(...SHAPE_NAMES),
      n: size,
      k: size,
    },
    { requiredKeys: ["subtask", "seed", "shape"] },
  );
  let made = 0;
  forAll(options, 4000, (options) => {
    const campaign = caseOrRefusal(options);
    if (!campaign) return;
    made++;
    expect(write(parse(write(campaign)))).toBe(write(campaign));
    expect(RULES[options.subtask](campaign)).toBe(true);
    expect(options).toMatchObject({
      ...(options.n && { n: campaign.states.length }),
      ...(options.k && { k: campaign.k }),
    });
  });
  expect(made).toBeGreaterThan(1000);
});

test.each(SUBTASKS)("stress cases of subtask %i fit it, and grow to its limit", (subtask) => {
  const campaigns = [...trials({ subtask, seed: 1, cases: 200 })].map(({ campaign }) => campaign);
  expect(campaigns.filter((campaign) => !RULES[subtask](campaign))).toEqual([]);
  const sizes = campaigns.slice(-200).map(({ states }) => states.length);
  expect(sizes).toEqual(sizes.toSorted((x, y) => x - y));
  expect([sizes[0], sizes.at(-1)]).toEqual([1, { 3: 7, 4: 20, 5: 100 }[subtask] ?? 500]);
});

// Users keep seeds. If one of these changes, mend the generator, not the test.
test("a seed gives the same case in every release", () => {
  expect(write(generate({ subtask: 3, seed: 1, n: 3 }))).toMatchInlineSnapshot(`
    "3
    2
    803 995
    74 621
    476 658
    "
  `);
  const digests = SHAPE_NAMES.map((shape) => {
    const cases = SUBTASKS.flatMap((subtask) =>
      [0, 1, 2 ** 32 - 1].flatMap((seed) => caseOrRefusal({ subtask, seed, shape }) ?? []),
    );
    return `${shape} ${createHash("sha256").update(cases.map(write).join()).digest("hex").slice(0, 16)}`;
  });
  expect(digests).toMatchInlineSnapshot(`
    [
      "uniform 6996aebbaaadcff7",
      "b-equals-a ea9b98ea74feaa38",
      "b-near-a 028b155dac1b41b4",
      "a-falls-b-rises b958a636c9029541",
      "tiny-a f0beb966cbd6c97f",
      "half-none f9d825add2c4b596",
      "all-none 3f1d86a2634b4067",
      "all-equal 9a48c3fe0f51ede1",
      "ties a62367a7efe36b14",
      "two-kinds 1d8fe9ef70ba6542",
      "greedy-trap ee14aae5fa0fd343",
      "precision-trap a363c1478c1393f7",
    ]
  `);
});

test("greedy-trap breaks the greedy, and precision-trap breaks six digits", () => {
  forAll(fc.nat(), 60, (seed) => {
    const decoys = generate({ shape: "greedy-trap", subtask: 3 + (seed % 5), seed });
    expect(check(decoys, greedyHours(decoys).toFixed(9)).hint.code).toBe("greedy");
    const long = generate({ shape: "precision-trap", subtask: [2, 5, 6, 7][seed % 4], seed });
    expect(check(long, solve(long).hours.toPrecision(6)).hint.code).toBe("six-digits");
  });
});

test.each([
  [{ subtask: 8 }, "subtask: expected a whole number from 1 to 7; found 8"],
  [{ seed: -1 }, "seed: expected a whole number from 0"],
  [{ shape: "round" }, "shape: expected one of uniform"],
  [{ sede: 1 }, "sede: expected the options subtask, seed"],
  [{ subtask: 3, n: 8 }, "too many states for subtask 3"],
  [{ n: 3, k: 4 }, "k = 4 is more than n = 3"],
  [{ subtask: 6, n: 5, k: 4 }, "must be equal in subtask 6"],
  [{ subtask: 1, shape: "greedy-trap" }, "cannot be made in subtask 1"],
  [{ subtask: 4, shape: "precision-trap" }, "needs 33 states"],
  [{ shape: "greedy-trap", k: 1 }, "at least 2"],
])("refuses %j", (options, words) => {
  expect(() => generate(options)).toThrow(words);
});
