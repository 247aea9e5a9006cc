import { judgeWords } from "../../../wording/index.ts";
import { bOf, type Mistake, type Model, sortedBy } from "../model.ts";

/** Each speech goes to whoever is free first. */
function lastEnd(speeches: number[], speakers: number): number {
  const ends: number[] = Array(speakers).fill(0);
  for (const hours of speeches) ends[ends.indexOf(Math.min(...ends))] += hours;
  return Math.max(...ends);
}

/** Past this N, dealing the speeches out for every team size takes too long to model. */
const MOST_STATES = 100;

const dealing =
  (isLongestFirst: boolean): Model["predict"] =>
  ({ k, states }, tie) => {
    if (states.length > MOST_STATES) return undefined;
    const order = sortedBy(bOf, states, tie);
    let [best, recruiting] = [Infinity, 0];
    for (let count = 0; count < k; count++) {
      const left = order.slice(count).map(({ a }) => a);
      const votes = left.sort((x, y) => x - y).slice(0, k - count);
      best = Math.min(
        best,
        recruiting + lastEnd(isLongestFirst ? votes.reverse() : votes, count + 1),
      );
      recruiting += bOf(order[count]) / (count + 1);
    }
    return best;
  };

export const splitTeam: Mistake = {
  code: "split-team",
  models: () =>
    [true, false].map((isLongestFirst) => ({
      message: judgeWords.causes.splitTeam,
      sortsBy: bOf,
      predict: dealing(isLongestFirst),
    })),
};
