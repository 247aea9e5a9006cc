import * as v from "valibot";
import { type Campaign, wholeNumber } from "../campaign/schema.ts";
import { validOptions } from "../options.ts";
import type { Lineup } from "./lineup.ts";
import { priceWith, recruitsOf, runPass } from "./pass.ts";
import { bestRecruits } from "./search.ts";
import type { Solution } from "./solution.ts";
import { solutionWith } from "./solve.ts";

/** The best plan with exactly so many collaborators. Throws an `InputError` if no plan has them. */
export function solveForTeam(campaign: Campaign, lineup: Lineup, count: unknown): Solution {
  const schema = v.object({ collaborators: wholeNumber(0, lineup.maxCollaborators) });
  const { collaborators } = validOptions(schema, { collaborators: count });
  // The best count keeps the usual plan, among any that tie.
  const best = bestRecruits(lineup);
  if (best.length === collaborators) return solutionWith(campaign, lineup, best);
  const pass = runPass(lineup, priceWith(collaborators), collaborators, collaborators);
  return solutionWith(campaign, lineup, recruitsOf(pass, collaborators));
}
