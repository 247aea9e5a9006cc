import { TASK_LIMITS } from "../../../../core/campaign/limits.ts";
import type { Campaign, State } from "../../../../core/campaign/schema.ts";
import { solveValid } from "../../../../core/solver/solve.ts";
import { judgeWords } from "../../../wording/index.ts";
import {
  bOf,
  fitted,
  type Mistake,
  type Model,
  sortedBy,
  TIE_BREAKS,
  type TieBreak,
} from "../model.ts";
import { PROGRAMS, prefixHours } from "../textbook.ts";

/** No stand-in this large can be part of a best plan. */
const LARGE_ENOUGH = 2 ** 19;

const replacing = (standIn: number, states: State[]): State[] =>
  states.map(({ a, b }) => ({ a, b: b ?? standIn }));

export const minusOne: Mistake = {
  code: "minus-one",
  models: () =>
    PROGRAMS.flatMap((hoursOf) =>
      [1, 0].map(
        (spared): Model => ({
          message: judgeWords.causes.minusOne,
          sortsBy: bOf,
          predict: ({ k, states }, tie) =>
            hoursOf(sortedBy(bOf, replacing(-1, states), tie), k, { most: k - spared }),
        }),
      ),
    ),
};

function hoursWithStandIn(standIn: number, { k, states }: Campaign, tie: TieBreak): number {
  const replaced = replacing(standIn, states);
  // The solver needs B ≥ A.
  return standIn >= TASK_LIMITS.hours
    ? solveValid({ k, states: replaced }).hours
    : prefixHours(sortedBy(bOf, replaced, tie), k, { most: k });
}

export const smallStandIn: Mistake = {
  code: "small-stand-in",
  models: ([{ campaign, printed }]) =>
    fitted(
      (standIn) => hoursWithStandIn(standIn, campaign, TIE_BREAKS[0]),
      printed,
      LARGE_ENOUGH,
    ).map((standIn) => ({
      message: judgeWords.causes.standIn(standIn),
      value: standIn,
      sortsBy: bOf,
      predict: (other, tie) => hoursWithStandIn(standIn, other, tie),
    })),
};
