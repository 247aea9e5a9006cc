import type { Example } from "../campaign/examples.ts";
import type { Campaign } from "../campaign/schema.ts";
import { freshCases } from "../cases/fresh.ts";
import { suite } from "../cases/suite.ts";
import type { JudgeOptions } from "../judge/judge.ts";
import { reportOf, unmeasured } from "../judge/report.ts";
import { DEFAULT_SECONDS, type Runner } from "../judge/run.ts";
import { type Attempt, hasFailed, sizeOf } from "../judge/score/attempt.ts";
import { scored } from "../judge/score/score.ts";
import { isAtStake, withAttempt } from "../judge/score/scoreboard.ts";
import { trialOf } from "../judge/score/trial.ts";
import { SUBTASK_SIZES } from "./partial.ts";

export interface ProofOptions
  extends Pick<JudgeOptions, "subtask" | "timeout" | "slowness" | "jobs" | "signal"> {
  /** Cases that other edits have failed, to be tried first. */
  known: Campaign[];
  /** Whether the program was written for no more than `size` states, given its failure beyond. */
  isBuiltFor: (size: number, failure: Attempt) => Promise<boolean>;
  onProgress: (done: number, total: number) => void;
}

export type Proof = { failure: Attempt } | { score: number; upTo?: number };

/** Holds a mended program to the whole suite, and to fresh cases that depend on its text. */
export async function prove(run: Runner, text: string, options: ProofOptions): Promise<Proof> {
  const { subtask, timeout = DEFAULT_SECONDS, known, isBuiltFor, onProgress } = options;
  const named = (campaign: Campaign): Example => ({ name: "", campaign });
  const all = [...suite(subtask), ...freshCases(subtask, seedOf(text)).map(named)].sort(
    (x, y) => sizeOf(x) - sizeOf(y),
  );
  const cases = [...known.filter(({ states }) => states.length <= 7).map(named), ...all];
  cases.push(...known.filter(({ states }) => states.length > 7).map(named));
  cases.sort((x, y) => Math.max(7, sizeOf(x)) - Math.max(7, sizeOf(y)));

  let board = unmeasured("accepted", subtask);
  let first: Attempt | undefined;
  let upTo: number | undefined;
  let done = 0;
  const isWanted = (campaign: Campaign): boolean => !first || isAtStake(board, campaign);
  for await (const { result } of scored(cases, trialOf(run, { ...options, timeout }), {
    ...options,
    isWanted,
  })) {
    onProgress(++done, cases.length);
    if (!result) continue;
    board = withAttempt(board, result);
    if (!hasFailed(result)) continue;
    upTo ??= SUBTASK_SIZES.findLast((size) => size < sizeOf(result));
    const isExcused =
      subtask === undefined &&
      upTo !== undefined &&
      (result.verdict === first?.verdict || (await isBuiltFor(upTo, result)));
    if (!isExcused) return { failure: result };
    first ??= result;
  }
  return { score: reportOf(board, null, []).score, upTo };
}

/** FNV-1a. */
function seedOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}
