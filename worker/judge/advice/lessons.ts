import { SUBTASKS } from "../../core/campaign/subtasks.ts";
import { type CauseCode, type FlawCode, type Lesson, type Report, wonIn } from "../report.ts";

/** Whoever has won this subtask has no more need of the step. */
const SUBTASK_OF: Record<Lesson, number> = {
  alone: 1,
  together: 2,
  order: 2,
  greedy: 3,
  choosing: 5,
  factor: 7,
  prefix: 7,
  cubic: 7,
  constant: 7,
  printing: 7,
};

/** The steps that teach the very point of a cause or a broken rule, the earlier first. */
export const LESSONS_ON: Partial<Record<CauseCode | FlawCode, Lesson[]>> = {
  greedy: ["greedy"],
  "counted-twice": ["greedy"],
  "sort-key": ["order"],
  "collaborator-count": ["order"],
  "recruit-speed": ["order"],
  "vote-speed": ["order"],
  "early-vote": ["order", "choosing"],
  "split-team": ["together"],
  "odd-share": ["together"],
  "first-k-by-b": ["prefix"],
  "every-vote": ["prefix"],
  "six-digits": ["printing"],
  "few-digits": ["printing"],
  "whole-number": ["printing"],
  "integer-division": ["printing"],
  memset: ["printing"],
};

export const firstUnlearnt = (lessons: Lesson[], { subtasks }: Report): Lesson | null =>
  lessons.find((lesson) => !wonIn(subtasks).includes(SUBTASK_OF[lesson])) ?? null;

/** The N up to which the subtasks show a program to be right on any input, or 0. */
export const reachOf = ({ subtasks }: Report): number =>
  Math.max(
    0,
    ...wonIn(subtasks).map((won) => (won >= 3 && won <= 5 ? SUBTASKS[won - 1].maxStates : 0)),
  );

/** The steps that lead on from a method which ends at that N. The step on order would lead back to trying every set. */
export const lessonsBeyond = (reach: number): Lesson[] => (reach < 100 ? ["choosing"] : ["factor"]);
