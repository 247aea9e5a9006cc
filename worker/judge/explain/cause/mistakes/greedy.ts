import { judgeWords } from "../../../wording/index.ts";
import { bOf, type Mistake, type Model, sortedBy, TIE_BREAKS } from "../model.ts";
import { sum } from "../textbook.ts";

/** For each count, the time of recruiting the smallest B and winning the cheapest votes left. */
function greedyTimes(...[{ k, states }, tie]: Parameters<Model["predict"]>): number[] {
  const order = sortedBy(bOf, states, tie);
  const left = states.map(({ a }) => a).sort((one, other) => one - other);
  const times: number[] = [];
  for (let count = 0, recruiting = 0; count < k; count++) {
    times.push(recruiting + sum(left.slice(0, k - count)) / (count + 1));
    const { a, b } = order[count];
    if (b === null) break;
    recruiting += b / (count + 1);
    left.splice(left.indexOf(a), 1);
  }
  return times;
}

const CHOICES = [
  (times: number[]) => Math.min(...times),
  // Stops as soon as one more collaborator does not help.
  (times: number[]) => times.find((time, count) => !(times[count + 1] < time)),
];

export const greedy: Mistake = {
  code: "greedy",
  models: () =>
    CHOICES.map((choose) => ({
      message: judgeWords.causes.greedy,
      sortsBy: bOf,
      predict: (campaign, tie) => choose(greedyTimes(campaign, tie)),
      routeOf: (campaign) => {
        const times = greedyTimes(campaign, TIE_BREAKS[0]);
        const order = sortedBy(bOf, campaign.states, TIE_BREAKS[0]);
        const recruits = order.splice(0, times.indexOf(Number(choose(times))));
        const votes = sortedBy(({ a }) => a, order, TIE_BREAKS[0]);
        return { recruits, votes: votes.slice(0, campaign.k - recruits.length) };
      },
    })),
};
