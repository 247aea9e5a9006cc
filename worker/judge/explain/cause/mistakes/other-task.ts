// Mistakes that solve the task rightly, but for other states or another K.
import type { Campaign, State } from "../../../../core/campaign/schema.ts";
import { solveValid } from "../../../../core/solver/solve.ts";
import { judgeWords } from "../../../wording/index.ts";
import { bOf, type Mistake, routeIn, sortedBy, TIE_BREAKS, type TieBreak } from "../model.ts";

const { causes } = judgeWords;

function firstK(code: Mistake["code"], message: string, key: (state: State) => number): Mistake {
  const seen = ({ k, states }: Campaign, tie: TieBreak = TIE_BREAKS[0]): Campaign => ({
    k,
    states: sortedBy(key, states, tie).slice(0, k),
  });
  return {
    code,
    models: () => [
      {
        message,
        sortsBy: key,
        predict: (campaign, tie) => solveValid(seen(campaign, tie)).hours,
        routeOf: (campaign) => routeIn(seen(campaign), solveValid(seen(campaign))),
      },
    ],
  };
}

function misread(
  code: Mistake["code"],
  message: string,
  read: (campaign: Campaign) => Campaign,
): Mistake {
  return {
    code,
    models: () => [{ message, predict: (campaign) => solveValid(read(campaign)).hours }],
  };
}

export const OTHER_TASKS: Mistake[] = [
  firstK("first-k-by-b", causes.firstKByB, bOf),
  firstK("k-cheapest", causes.kCheapest, ({ a }) => a),
  misread("every-vote", causes.everyVote, ({ states }) => ({ k: states.length, states })),
  misread("b-after-a", causes.bAfterA, ({ k, states }) => ({
    k,
    states: states.map(({ a, b }) => ({ a, b: b && a + b })),
  })),
];
