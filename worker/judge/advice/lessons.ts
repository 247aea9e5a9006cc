import { SUBTASKS, subtasksOf } from "../../core/campaign/subtasks.ts";
import { checkpointCases } from "../../core/cases/checkpoints.ts";
import { type CauseCode, type Lesson, type Report, wonIn } from "../report.ts";
import { judgeWords, adviceWords as words } from "../wording/index.ts";

/** A method, by the lesson that teaches it. */
export type Method = keyof typeof words.methods;

const SUBTASKS_WON_BY: Record<Method, number[]> = {
  order: [1, 2],
  subsets: [3, 4],
  choosing: [3, 4, 5],
  factor: [1, 2, 3, 4, 5, 6, 7],
};

/** The lesson that teaches the very point of a cause; and where that is a wrong method, the one to use instead. */
export const TEACHING_OF: Partial<Record<CauseCode, { lesson: Lesson; next?: Method }>> = {
  greedy: { lesson: "greedy", next: "subsets" },
  "counted-twice": { lesson: "greedy", next: "subsets" },
  "k-cheapest": { lesson: "subsets", next: "subsets" },
  "sort-key": { lesson: "order" },
  "collaborator-count": { lesson: "order" },
  "early-vote": { lesson: "choosing", next: "choosing" },
  "b-after-a": { lesson: "together" },
  "split-team": { lesson: "together", next: "subsets" },
  "first-k-by-b": { lesson: "prefix" },
  "every-vote": { lesson: "prefix", next: "factor" },
  "six-digits": { lesson: "printing" },
  "few-digits": { lesson: "printing" },
  "whole-number": { lesson: "printing" },
  "integer-division": { lesson: "printing" },
  memset: { lesson: "printing" },
};

/** Names a method, and the points that it would add. */
export function wayOn(method: Method, { subtasks }: Report): string {
  const gains = subtasks.filter(
    ({ subtask, verdict }) => verdict !== "accepted" && SUBTASKS_WON_BY[method].includes(subtask),
  );
  const points = gains.reduce((sum, each) => sum + each.points, 0);
  const numbers = gains.map(({ subtask }) => subtask);
  return judgeWords.joined([words.methods[method], points ? words.wins(numbers, points) : ""]);
}

/** The N up to which the subtasks show a program to be right on any input, or 0. */
export const reachOf = ({ subtasks }: Report): number =>
  Math.max(
    0,
    ...wonIn(subtasks).map((won) => (won >= 3 && won <= 5 ? SUBTASKS[won - 1].maxStates : 0)),
  );

/** The method that leads on from the N at which a program's own ends. */
export const nextMethod = (report: Report): Method =>
  reachOf(report) < 100 ? "choosing" : "factor";

/** Whether a program wins subtask 1, or 1 and 2, and passes no checkpoint outside them: it was written for those. */
export function isForFirstSubtasks({ subtasks, checkpoints }: Report): boolean {
  const won = wonIn(subtasks);
  const isInside = (code: string): boolean =>
    checkpointCases()
      .filter((each) => each.code === code)
      .every(({ campaign }) => subtasksOf(campaign).includes(won.length));
  const passed = checkpoints.filter(({ isPassed }) => isPassed);
  return (
    ["1", "1,2"].includes(`${won}`) &&
    passed.length > 0 &&
    passed.every(({ code }) => isInside(code))
  );
}
