import type { Campaign, State } from "../../../core/campaign/schema.ts";
import type { Solution } from "../../../core/solver/solution.ts";
import type { CauseCode } from "../../report.ts";

/** The order in which a program's sort happens to leave states of the same key. */
export type TieBreak = (left: State, right: State) => number;

export interface Route {
  recruits: State[];
  votes: State[];
}

/** One exact way to make a mistake. */
export interface Model {
  message: string;
  /** The number that it was fitted with. */
  value?: number;
  /** What a program with this mistake, and no other, prints; nothing if that cannot be known. */
  predict: (campaign: Campaign, tie: TieBreak) => number | undefined;
  /** The states in which it recruits, in order, and those whose votes it then wins. */
  routeOf?: (campaign: Campaign) => Route;
  /** The key that it sorts by, if ties in that key can change the prediction. */
  sortsBy?: (state: State) => number;
  /** Whether the prediction includes the rounding, and so must match to the last digit. */
  isExact?: boolean;
}

/** A wrong number that a program printed. */
export interface WrongAnswer {
  campaign: Campaign;
  printed: number;
  hours: number;
}

export interface Mistake {
  code: CauseCode;
  /** Its variants, with any parameter fitted to the wrong answers, which come smallest first. */
  models: (wrong: WrongAnswer[]) => Model[];
}

/** What programs put in place of a B of -1, and too large for any plan to pay. */
export const NEVER = 1e9;

export const bOf = ({ b }: State): number => b ?? NEVER;

const scrambled = (salt: number) => (state: State) => Math.imul(state.a + 1009 * bOf(state), salt);

/** The extremes, and some orders with no pattern, as std::sort may leave. */
export const TIE_BREAKS: TieBreak[] = [
  (left, right) => left.a - right.a || bOf(left) - bOf(right),
  (left, right) => right.a - left.a || bOf(right) - bOf(left),
  (left, right) => bOf(left) - bOf(right) || right.a - left.a,
  (left, right) => bOf(right) - bOf(left) || left.a - right.a,
  ...[0x9e3779b9, 0x85ebca6b, 0xc2b2ae35].map(scrambled).map(
    (key): TieBreak =>
      (left, right) =>
        key(left) - key(right),
  ),
  // Last, the input's own order, which a short or a stable sort keeps.
  () => 0,
];

export function sortedBy(key: (state: State) => number, states: State[], tie: TieBreak): State[] {
  return states.toSorted((left, right) => key(left) - key(right) || tie(left, right));
}

/** The route of a solution, as states of the campaign that it solves. */
export function routeIn({ states }: Campaign, { plan, collaborators }: Solution): Route {
  const visited = plan.map(({ state }) => states[state - 1]);
  return { recruits: visited.slice(0, collaborators), votes: visited.slice(collaborators) };
}

/** The whole number at which a rising function comes nearest to `target`, if it gets there. */
export function fitted(rising: (value: number) => number, target: number, most: number): number[] {
  let [low, high] = [0, most];
  if (!(rising(low) <= target + 0.02 && target < rising(high) - 0.02)) return [];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (rising(middle) < target) low = middle;
    else high = middle;
  }
  return [target - rising(low) < rising(high) - target ? low : high];
}
