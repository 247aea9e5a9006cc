import type { Solution, Step } from "../../../worker/core/solver/solution.ts";
import { commonWords } from "../languages/current.ts";

const MOST_STATES_NAMED = 8;

/** A plan in one sentence. */
export function strategyOf({ plan, collaborators }: Solution): string {
  const [recruits, votes] = [plan.slice(0, collaborators), plan.slice(collaborators)];
  return collaborators === 0
    ? commonWords.recruitNobody(nameStates(votes), votes.length)
    : commonWords.recruitThenWin(
        nameStates(recruits),
        nameStates(votes),
        votes.length,
        collaborators + 1,
      );
}

function nameStates(steps: Step[]): string {
  return steps.length > MOST_STATES_NAMED
    ? commonWords.states(steps.length)
    : commonWords.namedStates(steps.map(({ state }) => `${state}`));
}
