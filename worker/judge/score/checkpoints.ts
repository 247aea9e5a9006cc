import { subtasksOf } from "../../core/campaign/subtasks.ts";
import { checkpointCases, checkpointRankOf } from "../../core/cases/checkpoints.ts";
import type { CheckpointResult } from "../report.ts";
import { type Attempt, hasFailed } from "./attempt.ts";

/** The runs on checkpoints that fit a subtask, in teaching order, as far as the first time-out. */
export function checkpointRuns(attempts: Attempt[], subtask?: number): Attempt[] {
  const rankOf = ({ campaign }: Attempt): number => checkpointRankOf(campaign) ?? -1;
  const runs = attempts
    .filter((run) => rankOf(run) >= 0 && (!subtask || subtasksOf(run.campaign).includes(subtask)))
    .sort((x, y) => rankOf(x) - rankOf(y));
  const late = runs.findIndex(({ verdict }) => verdict === "time-out");
  return late < 0 ? runs : runs.slice(0, late + 1);
}

export function checkpointResults(runs: Attempt[]): CheckpointResult[] {
  const cases = checkpointCases();
  const results = new Map<CheckpointResult["code"], boolean>();
  for (const run of runs) {
    const { code } = cases[Number(checkpointRankOf(run.campaign))];
    results.set(code, (results.get(code) ?? true) && !hasFailed(run));
  }
  return [...results].map(([code, isPassed]) => ({ code, isPassed }));
}
