import type { Campaign } from "../campaign/schema.ts";
import { subtasksOf } from "../campaign/subtasks.ts";
import { type Fraction, harmonicSum, toDecimal, toNumber } from "./fraction.ts";
import { type Lineup, lineUp } from "./lineup.ts";
import { bestRecruits } from "./search.ts";
import type { Solution, Step } from "./solution.ts";

export const ANSWER_DECIMALS = 15;

/** Solves a campaign that is known to be valid. */
export function solveValid(campaign: Campaign, lineup: Lineup = lineUp(campaign)): Solution {
  return solutionWith(campaign, lineup, bestRecruits(lineup));
}

/** The plan that recruits these candidates, with its exact time. */
export function solutionWith(campaign: Campaign, lineup: Lineup, recruits: Int32Array): Solution {
  const { plan, time } = schedule(campaign, lineup, recruits);
  return solutionOf(campaign, plan, time, recruits.length);
}

export function solutionOf(
  campaign: Campaign,
  plan: Step[],
  time: Fraction,
  collaborators: number,
): Solution {
  const hours = toNumber(time);
  // The running sum may differ in its last digit, and the plan should end on the answer itself.
  plan[plan.length - 1].end = hours;
  return {
    hours,
    answer: toDecimal(time, ANSWER_DECIMALS),
    fraction: `${time.numerator}/${time.denominator}`,
    collaborators,
    plan,
    subtasks: subtasksOf(campaign),
  };
}

/** Recruits first, then wins the cheapest votes left with the whole team. */
function schedule(
  { k, states }: Campaign,
  { b, byA, byB }: Lineup,
  recruits: Int32Array,
): { plan: Step[]; time: Fraction } {
  const plan: Step[] = [];
  const hoursByTeamSize: number[] = [];
  const isRecruited = new Uint8Array(states.length);
  let clock = 0;

  for (let speakers = 1; speakers <= recruits.length; speakers++) {
    const candidate = recruits[speakers - 1];
    const end = clock + b[candidate] / speakers;
    plan.push({ state: byB[candidate] + 1, gain: "collaborator", speakers, start: clock, end });
    hoursByTeamSize.push(b[candidate]);
    isRecruited[byB[candidate]] = 1;
    clock = end;
  }

  const speakers = recruits.length + 1;
  const recruitingEnd = clock;
  let spoken = 0;
  for (let rank = 0; plan.length < k; rank++) {
    if (isRecruited[byA[rank]]) continue;
    spoken += states[byA[rank]].a;
    const end = recruitingEnd + spoken / speakers;
    plan.push({ state: byA[rank] + 1, gain: "vote", speakers, start: clock, end });
    clock = end;
  }
  hoursByTeamSize.push(spoken);
  return { plan, time: harmonicSum(hoursByTeamSize) };
}
