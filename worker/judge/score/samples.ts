import { SAMPLES } from "../../core/campaign/examples.ts";
import type { Campaign } from "../../core/campaign/schema.ts";
import { write } from "../../core/campaign/write.ts";
import type { SampleResult } from "../report.ts";
import { type Attempt, hasFailed } from "./attempt.ts";

/** The number of the statement's sample that a campaign is, or 0. */
export const sampleNumberOf = (campaign: Campaign): number =>
  1 +
  SAMPLES.findIndex(
    ({ campaign: sample }) =>
      sample.states.length === campaign.states.length && write(sample) === write(campaign),
  );

export const sampleRuns = (attempts: Attempt[]): Attempt[] =>
  attempts
    .filter(({ campaign }) => sampleNumberOf(campaign))
    .sort((x, y) => sampleNumberOf(x.campaign) - sampleNumberOf(y.campaign));

export function sampleResults(attempts: Attempt[]): SampleResult[] {
  const runs = new Map(sampleRuns(attempts).map((run) => [sampleNumberOf(run.campaign), run]));
  return [...runs].map(([sample, run]) => ({ sample, isPassed: !hasFailed(run) }));
}
