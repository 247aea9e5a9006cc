import { firstBounds } from "../../../../core/solver/bounds.ts";
import { lineUp } from "../../../../core/solver/lineup.ts";
import { judgeWords } from "../../../wording/index.ts";
import type { Mistake } from "../model.ts";

export const countedTwice: Mistake = {
  code: "counted-twice",
  models: () => [
    {
      message: judgeWords.causes.countedTwice,
      // The solver's first lower bound is this very plan: the smallest B, and the smallest A.
      predict: (campaign) => Math.min(...firstBounds(lineUp(campaign)).lower),
    },
  ],
};
