import { expect, test } from "vitest";
import { validate } from "../../../worker/core/campaign/validate.ts";
import { solve, suite, write } from "../../../worker/core/index.ts";
import { cubicHours } from "../../support/reference.js";

test("about 320 valid and distinct cases, few of them large, whose answers the textbook confirms", () => {
  const cases = suite();
  expect(Math.abs(cases.length - 320)).toBeLessThan(20);
  expect(new Set(cases.map(({ campaign }) => write(campaign))).size).toBe(cases.length);
  expect(new Set(cases.map(({ name }) => name)).size).toBe(cases.length);
  expect(cases.filter(({ campaign }) => campaign.states.length > 350).length).toBeLessThan(50);
  for (const { campaign } of cases) {
    expect(solve(validate(campaign)).hours).toBeCloseTo(cubicHours(campaign), 6);
  }
});

test.each([500, 500, 7, 20, 100, 500, 500].map((most, index) => [index + 1, most]))(
  "subtask %i has its own extremes",
  (subtask, most) => {
    const cases = suite(subtask).map(({ campaign }) => ({ ...campaign, ...solve(campaign) }));
    const largest = cases.filter(({ states }) => states.length === most);
    const has = (among, wanted) => expect(among.some(wanted), `${wanted}`).toBe(true);
    has(cases, ({ states, hours }) => states.length === 1 && hours === 1);
    has(largest, ({ hours }) => hours === 1000 * most);
    const offers = ({ states }) => states.some(({ b }) => b !== null);
    has(largest, (one) => subtask === 1 || (offers(one) && one.k > 1 && one.collaborators === 0));
    has(largest, ({ k }) => k === 1 || subtask === 6);
    has(largest, ({ k, collaborators }) => k === most && collaborators === 0);
    has(largest, ({ k, collaborators }) => subtask === 1 || (k > 5 && collaborators === k - 1));
  },
);

test.each([0, 8, "1"])("there is no suite of subtask %j", (subtask) => {
  expect(() => suite(subtask)).toThrow("from 1 to 7");
});
