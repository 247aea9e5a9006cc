import { SAMPLES, TRAPS } from "../core/campaign/examples.ts";
import { type Campaign, parse, solve } from "../core/index.ts";
import { firstBounds } from "../core/solver/bounds.ts";
import { lineUp } from "../core/solver/lineup.ts";
import { shortHours } from "../core/wording/english.ts";
import type { Lesson } from "./report.ts";

interface Example {
  campaign: Campaign;
  /** What the step's mistake makes of the campaign. */
  mistake?: (campaign: Campaign) => number;
}

/** The best plan, with its recruits taken in the opposite order. */
function reversedHours(campaign: Campaign): number {
  const { plan, collaborators, hours } = solve(campaign);
  const recruits = plan
    .slice(0, collaborators)
    .map(({ state }) => Number(campaign.states[state - 1].b));
  const timeOf = (order: number[]): number =>
    order.reduce((sum, b, index) => sum + b / (index + 1), 0);
  return hours - timeOf(recruits) + timeOf(recruits.toReversed());
}

/** The editorial's steps, in order. Every time in them is computed. */
export const LESSONS: Record<Lesson, Example> = {
  alone: { campaign: parse("5 3  4 -1  9 -1  2 -1  7 -1  5 -1") },
  together: { campaign: SAMPLES[0].campaign },
  order: { campaign: parse("3 3  6 6  2 2  12 -1"), mistake: reversedHours },
  greedy: {
    campaign: TRAPS[0].campaign,
    mistake: (campaign) => Math.min(...firstBounds(lineUp(campaign)).greedy),
  },
  subsets: { campaign: parse("4 3  2 9  10 10  12 -1  30 30") },
  choosing: { campaign: parse("4 3  2 9  10 10  12 -1  30 30") },
  factor: { campaign: parse("6 4  3 3  1 9  10 10  35 40  20 45  50 -1") },
  prefix: { campaign: parse("5 4  4 4  1 11  12 12  40 50  30 -1") },
  cubic: { campaign: SAMPLES[3].campaign },
  constant: { campaign: SAMPLES[2].campaign },
  printing: {
    campaign: TRAPS[1].campaign,
    mistake: (campaign) => Number(solve(campaign).hours.toPrecision(6)),
  },
};

/** The times that a step's words quote. */
export function timesOf(lesson: Lesson): { best: string; other: string } {
  const { campaign, mistake } = LESSONS[lesson];
  return { best: shortHours(solve(campaign).hours), other: shortHours(mistake?.(campaign) ?? 0) };
}
