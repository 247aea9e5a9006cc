import { TASK_LIMITS } from "./limits.ts";
import type { Campaign, State } from "./schema.ts";

/** What a subtask asks of a campaign, on top of the task's limits. */
export interface Subtask {
  number: number;
  points: number;
  rule: string;
  maxStates: number;
  allows?: (state: State) => boolean;
  needsEveryVote?: boolean;
}

const maxStates = TASK_LIMITS.states;

export const SUBTASKS: Subtask[] = [
  { number: 1, points: 5, rule: "every B is -1", maxStates, allows: ({ b }) => b === null },
  {
    number: 2,
    points: 5,
    rule: "every B is -1 or A",
    maxStates,
    allows: ({ a, b }) => b === null || b === a,
  },
  { number: 3, points: 11, rule: "N ≤ 7", maxStates: 7 },
  { number: 4, points: 12, rule: "N ≤ 20", maxStates: 20 },
  { number: 5, points: 33, rule: "N ≤ 100", maxStates: 100 },
  { number: 6, points: 11, rule: "K = N", maxStates, needsEveryVote: true },
  { number: 7, points: 23, rule: "no further constraint", maxStates },
];

/** The subtasks whose constraints a valid campaign meets: none, if it is past the task's limits. */
export function subtasksOf({ k, states }: Campaign): number[] {
  if (states.some(({ a, b }) => (b ?? a) > TASK_LIMITS.hours)) return [];
  return SUBTASKS.filter(
    ({ maxStates, allows, needsEveryVote }) =>
      states.length <= maxStates &&
      (!allows || states.every(allows)) &&
      (!needsEveryVote || k === states.length),
  ).map(({ number }) => number);
}
