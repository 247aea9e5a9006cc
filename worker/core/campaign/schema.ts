import * as v from "valibot";
import { type Limits, NO_COLLABORATOR } from "./limits.ts";

export function wholeNumber(least: number, most: number) {
  const message = `a whole number from ${least} to ${most}`;
  return v.pipe(
    v.number(message),
    v.integer(message),
    v.minValue(least, message),
    v.maxValue(most, message),
  );
}

/** The one definition of a campaign: its types, its validation and its OpenAPI schema. */
export function campaignSchema(limits: Limits) {
  const state = v.pipe(
    v.strictObject({
      a: wholeNumber(1, limits.hours),
      b: v.optional(v.nullable(wholeNumber(NO_COLLABORATOR, limits.hours)), null),
    }),
    v.forward(
      v.check(({ a, b }) => b === null || b === NO_COLLABORATOR || b >= a),
      ["b"],
    ),
    v.description("a hours win the vote; b ≥ a hours also win a collaborator (null or -1: none)."),
  );
  return v.pipe(
    v.strictObject({
      k: wholeNumber(1, limits.states),
      states: v.pipe(v.array(state), v.minLength(1), v.maxLength(limits.states)),
    }),
    v.forward(
      v.check(({ k, states }) => k <= states.length),
      ["k"],
    ),
    v.description("The states, and k, the votes needed: at most one for each state."),
  );
}

type CampaignSchema = ReturnType<typeof campaignSchema>;

/** A campaign as a caller may write it: "no collaborator" is `null`, `-1` or no `b`. */
export type CampaignInput = v.InferInput<CampaignSchema>;

/** A valid campaign: "no collaborator" is always `null`. */
export type Campaign = v.InferOutput<CampaignSchema>;

export type State = Campaign["states"][number];
