import type { State } from "../../../../core/campaign/schema.ts";
import { judgeWords } from "../../../wording/index.ts";
import { bOf, type Mistake, type Model, sortedBy } from "../model.ts";
import { PROGRAMS } from "../textbook.ts";

const { causes } = judgeWords;

const KEYS: [message: string, key: (state: State) => number][] = [
  [causes.sortedBy("A"), ({ a }) => a],
  [causes.sortedBy("B − A"), (state) => bOf(state) - state.a],
  [causes.sortedBy("A + B"), (state) => bOf(state) + state.a],
  [causes.sortedBy("B / A"), (state) => bOf(state) / state.a],
  [causes.sortedDown, (state) => -bOf(state)],
  [causes.sortedDown, ({ b }) => -(b ?? -1)],
  [causes.noneFirst, ({ b }) => b ?? -1],
];

export const sortKey: Mistake = {
  code: "sort-key",
  models: () =>
    PROGRAMS.flatMap((hoursOf): Model[] => [
      { message: causes.unsorted, predict: ({ k, states }) => hoursOf(states, k) },
      ...KEYS.map(
        ([message, key]): Model => ({
          message,
          sortsBy: key,
          predict: ({ k, states }, tie) => hoursOf(sortedBy(key, states, tie), k),
        }),
      ),
    ]),
};
