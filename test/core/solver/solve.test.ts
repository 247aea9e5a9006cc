import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../../worker/core/campaign/examples.ts";
import { seededRandom, shuffle } from "../../../worker/core/cases/random.ts";
import { generate, InputError, parse, solve } from "../../../worker/core/index.ts";
import { campaigns, EXAMPLE_HOURS, forAll } from "../../support/campaigns.ts";
import { cubicHours, exactFraction, exhaustiveHours } from "../../support/reference.js";
import { replay } from "../../support/simulator.ts";

describe("known answers", () => {
  test.each(EXAMPLES.map((example, i) => ({ ...example, hours: EXAMPLE_HOURS[i] })))(
    "$name takes $hours hours",
    ({ campaign, hours }) => expect(solve(campaign).hours).toBeCloseTo(hours, 11),
  );

  test("the samples fit the subtasks that the statement names", () => {
    const subtasks = EXAMPLES.slice(0, 5).map(({ campaign }) => solve(campaign).subtasks.join(""));
    expect(subtasks).toEqual(["34567", "123457", "23457", "3457", "457"]);
  });

  test("the whole solution", () => {
    expect(solve(parse("3 3 1 5 2 3 4 5"))).toEqual({
      hours: 5.5,
      answer: "5.500000000000000",
      fraction: "11/2",
      collaborators: 1,
      plan: [
        { state: 2, gain: "collaborator", speakers: 1, start: 0, end: 3 },
        { state: 1, gain: "vote", speakers: 2, start: 3, end: 3.5 },
        { state: 3, gain: "vote", speakers: 2, start: 3.5, end: 5.5 },
      ],
      subtasks: [3, 4, 5, 6, 7],
    });
  });

  test.each([
    [1, "32/1", "32.000000000000000"],
    [3, "373/6", "62.166666666666667"],
    [6, "60011/6", "10001.833333333333333"],
  ])("example %i is %s, printed past a double's precision", (index, fraction, answer) => {
    expect(solve(EXAMPLES[index].campaign)).toMatchObject({ fraction, answer });
  });
});

describe("properties", () => {
  const agreesWith = (reference) => (campaign) =>
    expect(solve(campaign).hours).toBeCloseTo(reference(campaign), 8);

  test("equals exhaustive search", () => forAll(campaigns(8), 2000, agreesWith(exhaustiveHours)));

  test("equals exhaustive search on free-form states", () => {
    const state = fc
      .tuple(fc.integer({ min: 1, max: 30 }), fc.option(fc.nat(30)))
      .map(([a, more]) => ({ a, b: more === null ? null : a + more }));
    const campaign = fc
      .tuple(fc.array(state, { minLength: 1, maxLength: 8 }), fc.nat())
      .map(([states, k]) => ({ k: 1 + (k % states.length), states }));
    forAll(campaign, 2000, agreesWith(exhaustiveHours));
  });

  test("equals the cubic DP", () => {
    forAll(campaigns(100), 1000, agreesWith(cubicHours));
    forAll(campaigns(500, 450), 60, agreesWith(cubicHours));
  });

  test("the fraction is the optimum of a DP without rounding, in lowest terms", () => {
    forAll(campaigns(60), 300, (campaign) =>
      expect(solve(campaign).fraction).toBe(exactFraction(campaign)),
    );
  });

  test("the plan wins K votes in the time it claims", () => {
    forAll(campaigns(500), 500, (campaign) => {
      const { plan, hours, collaborators } = solve(campaign);
      expect(replay(campaign, plan)).toEqual({ hours, votes: campaign.k });
      expect(plan.filter(({ gain }) => gain === "collaborator")).toHaveLength(collaborators);
    });
  });

  test("the order of the states does not matter", () => {
    const random = seededRandom(1);
    forAll(campaigns(500), 300, ({ k, states }) => {
      const shuffled = shuffle([...states], random);
      expect(solve({ k, states: shuffled }).fraction).toBe(solve({ k, states }).fraction);
    });
  });
});

describe("limits", () => {
  const { states } = generate({ shape: "a-falls-b-rises" });
  const scaled = states.map(({ a, b }) => ({ a: a * 1000, b: b * 1000 }));

  test("hold unless lifted", () => {
    expect(() => solve({ k: 1, states: scaled })).toThrow(InputError);
    const { hours, subtasks } = solve({ k: 400, states: scaled }, { extended: true });
    expect(hours).toBeCloseTo(1000 * solve({ k: 400, states }).hours, 6);
    expect(subtasks).toEqual([]);
  });

  test("20,000 states of a million hours take the harmonic number times that", () => {
    const campaign = { k: 20_000, states: Array(20_000).fill({ a: 1e6, b: 1e6 }) };
    const harmonic = campaign.states.reduce((sum, _, index) => sum + 1 / (index + 1), 0);
    expect(solve(campaign, { extended: true }).hours / 1e6).toBeCloseTo(harmonic, 10);
  });

  test("the caller's campaign is left as it was", () => {
    const campaign = { k: 1, states: [{ a: 2, b: -1 }, { a: 1 }] };
    expect(solve(campaign).hours).toBe(1);
    expect(campaign.states).toEqual([{ a: 2, b: -1 }, { a: 1 }]);
  });
});
