import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parse, solve } from "../../../worker/core/index.ts";
import { campaigns, forAll, SAMPLE_3 } from "../../support/campaigns.ts";
import { cubicCurve } from "../../support/reference.js";
import { replay } from "../../support/simulator.ts";

test("the plan for any count takes the textbook's time, and can be carried out", () => {
  forAll(fc.tuple(campaigns(80), fc.nat()), 500, ([campaign, pick]) => {
    const curve = cubicCurve(campaign);
    const collaborators = pick % curve.length;
    const { hours, plan } = solve(campaign, { collaborators });
    expect(hours).toBeCloseTo(curve[collaborators], 8);
    expect(plan.filter(({ gain }) => gain === "collaborator")).toHaveLength(collaborators);
    expect(replay(campaign, plan)).toEqual({ hours, votes: campaign.k });

    const best = solve(campaign);
    expect(solve(campaign, { collaborators: best.collaborators })).toEqual(best);
  });
});

test.each([-1, 3, 0.5, "1", null])(
  "%j collaborators are refused with the range",
  (collaborators) => {
    expect(() => solve(parse(SAMPLE_3), { collaborators })).toThrow("from 0 to 2");
  },
);
