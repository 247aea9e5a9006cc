import type { Campaign } from "../../../../core/campaign/schema.ts";
import { judgeWords } from "../../../wording/index.ts";
import { bOf, type Mistake, type Model, sortedBy } from "../model.ts";
import { type Knobs, prefixHours, skippingHours, sum } from "../textbook.ts";

const MOST_SEARCHED_STATES = 10;

const cut = (hours: number, speakers: number): number => Math.floor(hours / speakers);

const RESTS: Knobs["rest"][] = [
  undefined,
  (hours, speakers) => cut(sum(hours), speakers),
  (hours, speakers) => sum(hours.map((each) => cut(each, speakers))),
];

/** Each division in the program may be the one between integers. */
const KNOBS: Knobs[] = [undefined, cut].flatMap((recruiting) =>
  [undefined, cut].flatMap((voting) => RESTS.map((rest) => ({ recruiting, voting, rest }))),
);

/** A search of every order, in which cutting can favour recruits out of the order of B. */
function searchedHours({ k, states }: Campaign): number | undefined {
  if (states.length > MOST_SEARCHED_STATES) return undefined;
  const known = new Map<number, number>();
  const from = (won: number, votes: number, speakers: number): number => {
    if (votes === k) return 0;
    const key = won * (MOST_SEARCHED_STATES + 2) + speakers;
    const through = ({ a, b }: Campaign["states"][number], index: number): number => {
      if (won & (1 << index)) return Infinity;
      const after = (team: number): number => from(won | (1 << index), votes + 1, team);
      const vote = cut(a, speakers) + after(speakers);
      return b === null ? vote : Math.min(vote, cut(b, speakers) + after(speakers + 1));
    };
    const hours = known.get(key) ?? Math.min(...states.map(through));
    known.set(key, hours);
    return hours;
  };
  return from(0, 0, 1);
}

const message = judgeWords.causes.integerDivision;

const modelsOf = (hoursOf: typeof skippingHours, choices: Knobs[]): Model[] =>
  choices.flatMap((knobs) =>
    [1, 0].map((spared) => ({
      message,
      sortsBy: bOf,
      predict: ({ k, states }, tie) =>
        hoursOf(sortedBy(bOf, states, tie), k, { ...knobs, most: k - spared }),
    })),
  );

export const integerDivision: Mistake = {
  code: "integer-division",
  models: () => [
    ...modelsOf(prefixHours, KNOBS.slice(1)),
    ...modelsOf(
      skippingHours,
      KNOBS.slice(1).filter(({ rest }) => !rest),
    ),
    { message, predict: searchedHours },
  ],
};
