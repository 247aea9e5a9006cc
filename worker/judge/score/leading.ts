import { SUBTASKS, subtasksOf } from "../../core/campaign/subtasks.ts";
import { type Attempt, smallestOf } from "./attempt.ts";

/** The smallest failure of the kind that costs the most points. */
export function leadingOf(failures: Attempt[]): Attempt {
  const lost = new Map<Attempt["verdict"], Set<number>>();
  for (const { verdict, campaign } of failures)
    lost.set(verdict, new Set([...(lost.get(verdict) ?? []), ...subtasksOf(campaign)]));
  const costOf = ({ verdict }: Attempt): number =>
    [...(lost.get(verdict) ?? [])].reduce((sum, subtask) => sum + SUBTASKS[subtask - 1].points, 0);
  const most = Math.max(...failures.map(costOf));
  return smallestOf(failures.filter((failure) => costOf(failure) === most));
}
