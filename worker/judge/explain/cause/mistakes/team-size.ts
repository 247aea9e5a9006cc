import type { Campaign } from "../../../../core/campaign/schema.ts";
import { lineUp } from "../../../../core/solver/lineup.ts";
import { hoursWith } from "../../../../core/solver/pass.ts";
import { solveForTeam } from "../../../../core/solver/team.ts";
import { judgeWords } from "../../../wording/index.ts";
import { type Mistake, type Model, routeIn, type WrongAnswer } from "../model.ts";

const { causes } = judgeWords;
const FITTED_ANSWERS = 12;
const curves = new WeakMap<Campaign, number[]>();

/** The least time for each count, as far as K: a loop may also recruit in every state won. */
function curveOf(campaign: Campaign): number[] {
  const lineup = lineUp(campaign);
  const curve =
    curves.get(campaign) ??
    Array.from({ length: lineup.b.length + 1 }, (_, count) => hoursWith(lineup, count));
  curves.set(campaign, curve);
  return curve;
}

/** A program that tries only the counts in a range, ends included. */
function trying(message: string, range: (k: number, n: number, offers: number) => number[]): Model {
  const bestCount = (campaign: Campaign): number | undefined => {
    const { k, states } = campaign;
    const [fewest, most] = range(k, states.length, states.filter(({ b }) => b !== null).length);
    const times = curveOf(campaign).slice(fewest, Math.max(0, Math.floor(most) + 1));
    return times.length > 0 ? fewest + times.indexOf(Math.min(...times)) : undefined;
  };
  return {
    message,
    predict: (campaign) => curveOf(campaign)[bestCount(campaign) ?? -1] ?? Infinity,
    routeOf: (campaign) => {
      const lineup = lineUp(campaign);
      const count = Math.min(bestCount(campaign) ?? 0, lineup.maxCollaborators);
      return routeIn(campaign, solveForTeam(campaign, lineup, count));
    },
  };
}

/** The fixed limits that would give the wrong answer which the fewest limits give. */
function fittedLimits(wrong: WrongAnswer[]): number[] {
  const choices = wrong.slice(0, FITTED_ANSWERS).map(({ campaign, printed }) => {
    const curve = curveOf(campaign);
    return [...curve.keys()].filter(
      (count) => count > 0 && Math.abs(curve[count] - printed) < 0.06,
    );
  });
  return choices.reduce((fewest, choice) => (choice.length < fewest.length ? choice : fewest));
}

export const teamSize: Mistake = {
  code: "collaborator-count",
  models: (wrong) => [
    trying(causes.neverRecruits, () => [0, 0]),
    trying(causes.alwaysRecruits, (k) => [1, k]),
    trying(causes.alwaysRecruits, (k) => [1, k - 1]),
    trying(causes.largestTeam, (k, _, offers) => Array(2).fill(Math.min(k - 1, offers))),
    trying(causes.largestTeam, (k, _, offers) => Array(2).fill(Math.min(k, offers))),
    trying(causes.teamUpTo("K − 2"), (k) => [0, k - 2]),
    trying(causes.teamUpTo("N − 2"), (_, n) => [0, n - 2]),
    trying(causes.teamUpTo("K / 2"), (k) => [0, k / 2]),
    trying(causes.teamUpTo("K / 2 − 1"), (k) => [0, k / 2 - 1]),
    trying(causes.teamUpTo("K / 2 + 1"), (k) => [0, k / 2 + 1]),
    trying(causes.teamUpTo("N / 2"), (_, n) => [0, n / 2]),
    trying(causes.teamUpTo("√K"), (k) => [0, Math.sqrt(k)]),
    trying(causes.lastOfferMissed, (_k, _n, offers) => [0, offers - 1]),
    trying(causes.lastOfferMissed, (k, _, offers) => [0, Math.min(k, offers) - 1]),
    ...fittedLimits(wrong).map((most) => trying(causes.teamUpTo(`${most}`), () => [0, most])),
  ],
};
