import type { Example } from "../../core/campaign/examples.ts";
import type { Campaign } from "../../core/campaign/schema.ts";
import { subtasksOf } from "../../core/campaign/subtasks.ts";
import { type SubtaskResult, unmeasured, wonIn } from "../report.ts";
import type { Attempt } from "./attempt.ts";
import { type ScoreOptions, scored } from "./score.ts";
import type { Trial } from "./trial.ts";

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

interface StandingOptions extends Omit<ScoreOptions, "isWanted"> {
  subtask?: number;
  /** Cases to run whatever the score, until one times out. */
  owed?: Campaign[];
}

/** Each case with the board after it, until all is lost. One that cannot change the score is not run. */
export async function* standings(
  cases: Iterable<Example>,
  trial: Trial,
  options: StandingOptions,
): AsyncGenerator<{ name: string; result?: Attempt; board: SubtaskResult[] }> {
  let board = unmeasured("accepted", options.subtask);
  const owed = new Set(options.owed);
  const isWanted = (campaign: Campaign): boolean => {
    const fits = subtasksOf(campaign);
    return owed.has(campaign) || wonIn(board).some((subtask) => fits.includes(subtask));
  };
  for await (const { name, result } of scored(cases, trial, { ...options, isWanted })) {
    if (result) board = withAttempt(board, result);
    if (result && owed.delete(result.campaign) && result.verdict === "time-out") owed.clear();
    yield { name, result, board };
    if (wonIn(board).length === 0 && owed.size === 0) return;
  }
}
