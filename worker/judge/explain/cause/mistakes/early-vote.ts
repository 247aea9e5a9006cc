import { judgeWords } from "../../../wording/index.ts";
import { bOf, type Mistake, type Model, sortedBy } from "../model.ts";
import { sum } from "../textbook.ts";

/** One table for all team sizes, so that a vote is shared by those recruited before it in the order of B. */
const predict: Model["predict"] = ({ k, states }, tie) => {
  const order = sortedBy(bOf, states, tie);
  const left = states.map(({ a }) => a).sort((x, y) => x - y);
  let row = [0];
  let best = Infinity;
  for (let won = 0; won < k; won++) {
    const rest = sum(left.slice(0, k - won));
    best = Math.min(best, ...row.map((hours, count) => hours + rest / (count + 1)));
    const { a, b } = order[won];
    row = [...row, Infinity].map((hours, count, old) =>
      Math.min(hours + a / (count + 1), count && b ? old[count - 1] + b / count : Infinity),
    );
    left.splice(left.indexOf(a), 1);
  }
  return best;
};

export const earlyVote: Mistake = {
  code: "early-vote",
  models: () => [{ message: judgeWords.causes.earlyVote, sortsBy: bOf, predict }],
};
