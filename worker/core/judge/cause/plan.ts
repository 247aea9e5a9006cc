// What a wrong time may stand for: a plan that is not the best.
import type { Campaign, State } from "../../campaign/schema.ts";
import { harmonicSum } from "../../solver/fraction.ts";
import type { Solution, Step } from "../../solver/solution.ts";
import { solutionOf } from "../../solver/solve.ts";
import type { Finding } from "../report.ts";
import type { Attempt } from "../score/attempt.ts";
import type { Model, Route } from "./model.ts";
import { roundingIn } from "./suspects.ts";

const MOST_SEARCHED_STATES = 6;

/** The plan of the cause's model, or else the only one that takes the time that was printed. */
export function planBehind(failure: Attempt, model?: Model): Finding["plan"] {
  const { campaign, printed, verdict } = failure;
  if (verdict !== "wrong-answer") return null;
  // A short number is taken as exact, or nearly any plan would fit it.
  const margin = Math.min(roundingIn(failure), /\.\d\d/.test(failure.output) ? 1 : 1e-6);
  const fits = (route: Route): boolean =>
    Math.abs(Number(stepsOf(campaign, route).at(-1)?.end) - printed) <= margin;

  const own = model?.routeOf?.(campaign);
  if (own && fits(own)) return { solution: solutionBy(campaign, own), isOwn: true };
  if (campaign.states.length > MOST_SEARCHED_STATES) return null;
  const alike = ({ recruits, votes }: Route): string =>
    JSON.stringify([recruits, votes.map(({ a }) => a).sort()]);
  const fitting = [...routesOf(campaign.states, campaign.k)].filter(fits);
  return new Set(fitting.map(alike)).size === 1
    ? { solution: solutionBy(campaign, fitting[0]), isOwn: false }
    : null;
}

/** Every way to recruit first and then win votes, whose order makes no difference. */
function* routesOf(states: State[], k: number, recruits: State[] = []): Generator<Route> {
  for (const votes of choices(states, k)) yield { recruits, votes };
  for (const [index, state] of states.entries()) {
    if (state.b !== null && k > 0)
      yield* routesOf(states.toSpliced(index, 1), k - 1, [...recruits, state]);
  }
}

function choices(states: State[], count: number): State[][] {
  if (count === 0) return [[]];
  return states.flatMap((state, index) =>
    choices(states.slice(index + 1), count - 1).map((rest) => [state, ...rest]),
  );
}

function stepsOf({ states }: Campaign, { recruits, votes }: Route): Step[] {
  let clock = 0;
  return [...recruits, ...votes].map((state, index) => {
    const isRecruit = index < recruits.length;
    const speakers = Math.min(index, recruits.length) + 1;
    const start = clock;
    clock += (isRecruit ? Number(state.b) : state.a) / speakers;
    const gain = isRecruit ? "collaborator" : "vote";
    return { state: states.indexOf(state) + 1, gain, speakers, start, end: clock };
  });
}

function solutionBy(campaign: Campaign, route: Route): Solution {
  const spoken = route.votes.reduce((sum, { a }) => sum + a, 0);
  const time = harmonicSum([...route.recruits.map(({ b }) => Number(b)), spoken]);
  return solutionOf(campaign, stepsOf(campaign, route), time, route.recruits.length);
}
