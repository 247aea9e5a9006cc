import { expect, test } from "vitest";
import { curveOf } from "../../../worker/core/solver/curve.ts";
import { lineUp } from "../../../worker/core/solver/lineup.ts";
import { solveValid } from "../../../worker/core/solver/solve.ts";
import { campaigns, forAll } from "../../support/campaigns.ts";
import { cubicCurve } from "../../support/reference.js";

function expectRightCurve(campaign) {
  const best = solveValid(campaign);
  const curve = curveOf(lineUp(campaign), best);
  const reference = cubicCurve(campaign);
  for (const { collaborators, hours } of curve) {
    expect(hours).toBeCloseTo(reference[collaborators], 8);
  }
  expect(Math.min(...curve.map(({ hours }) => hours))).toBe(best.hours);

  const counts = curve.map(({ collaborators }) => collaborators);
  if (reference.length <= 40) return expect(counts).toEqual([...reference.keys()]);
  const nearBest = [-1, 0, 1].map((step) => best.collaborators + step);
  const needed = [0, reference.length - 1, ...nearBest].filter((count) => count in reference);
  expect(counts).toEqual(expect.arrayContaining(needed));
  expect(counts).toEqual([...new Set(counts)].sort((x, y) => x - y));
  expect(counts.length).toBeGreaterThanOrEqual(37);
  expect(counts.length).toBeLessThanOrEqual(40);
}

test("every point is the cubic DP's, with both ends, the best and its neighbours", () => {
  forAll(campaigns(60), 400, expectRightCurve);
  forAll(campaigns(500, 200), 30, expectRightCurve);
});
