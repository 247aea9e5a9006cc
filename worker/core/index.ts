import { type LimitOptions, limitsFor } from "./campaign/limits.ts";
import type { Source } from "./campaign/reader/decode.ts";
import type { CampaignInput } from "./campaign/schema.ts";
import { validate } from "./campaign/validate.ts";
import { checkValid } from "./check/check.ts";
import type { Judgement } from "./check/judgement.ts";
import { lineUp } from "./solver/lineup.ts";
import type { Solution } from "./solver/solution.ts";
import { solveValid } from "./solver/solve.ts";
import { solveForTeam } from "./solver/team.ts";

export { type Fault, type FaultCode, InputError } from "./campaign/fault.ts";
export type { LimitOptions } from "./campaign/limits.ts";
export type { Source } from "./campaign/reader/decode.ts";
export { parse } from "./campaign/reader/parse.ts";
export type { Campaign, CampaignInput, State } from "./campaign/schema.ts";
export { write } from "./campaign/write.ts";
export { type GenerateOptions, generate } from "./cases/generate.ts";
export type { ShapeName } from "./cases/shape-names.ts";
export { suite } from "./cases/suite.ts";
export type { Hint, Judgement } from "./check/judgement.ts";
export type { Solution, Step } from "./solver/solution.ts";

export interface SolveOptions extends LimitOptions {
  /** Gives the best plan with exactly so many collaborators. */
  collaborators?: number;
}

/** Finds the least time and a plan that takes it. Throws an `InputError` for a bad campaign. */
export function solve(campaign: CampaignInput, options: SolveOptions = {}): Solution {
  const valid = validate(campaign, limitsFor(options));
  const { collaborators } = options;
  return collaborators === undefined
    ? solveValid(valid)
    : solveForTeam(valid, lineUp(valid), collaborators);
}

/** Judges a program's output, as text or bytes. Throws an `InputError` for a bad campaign. */
export function check(
  campaign: CampaignInput,
  output: Source,
  options: LimitOptions = {},
): Judgement {
  return checkValid(validate(campaign, limitsFor(options)), output);
}
