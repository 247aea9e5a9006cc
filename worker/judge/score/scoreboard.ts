import type { Campaign } from "../../core/campaign/schema.ts";
import { subtasksOf } from "../../core/campaign/subtasks.ts";
import type { SubtaskResult } from "../report.ts";
import type { Attempt } from "./attempt.ts";

/** Whether a case can still change the score. */
export function isAtStake(board: SubtaskResult[], campaign: Campaign): boolean {
  const fits = subtasksOf(campaign);
  return board.some(({ subtask, verdict }) => verdict === "accepted" && fits.includes(subtask));
}

/** Counts a run in every subtask whose constraints its case meets. */
export function withAttempt(board: SubtaskResult[], attempt: Attempt): SubtaskResult[] {
  const fits = subtasksOf(attempt.campaign);
  const most = (known: number | null, seen?: number): number | null =>
    seen === undefined ? known : Math.max(known ?? 0, seen);
  return board.map((result) =>
    fits.includes(result.subtask)
      ? {
          ...result,
          verdict: result.verdict === "accepted" ? attempt.verdict : result.verdict,
          seconds: most(result.seconds, attempt.seconds),
          megabytes: most(result.megabytes, attempt.megabytes),
        }
      : result,
  );
}
