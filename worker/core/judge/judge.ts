import * as v from "valibot";
import type { Example } from "../campaign/examples.ts";
import { type CampaignInput, wholeNumber } from "../campaign/schema.ts";
import { SUBTASKS } from "../campaign/subtasks.ts";
import { validate } from "../campaign/validate.ts";
import { suite } from "../cases/suite.ts";
import { validOptions } from "../options.ts";
import { investigate } from "./finding/finding.ts";
import { CLEARLY_OVER } from "./finding/time-out.ts";
import { notesOn } from "./notes.ts";
import { type Report, reportOf, type SubtaskResult, unmeasured, type Verdict } from "./report.ts";
import { DEFAULT_SECONDS, type Runner } from "./run.ts";
import { type Attempt, attempt, hasFailed, type Try } from "./score/attempt.ts";
import { isAtStake, withAttempt } from "./score/scoreboard.ts";

/** A long stress test keeps only so many of the runs that passed. */
const KEPT_ATTEMPTS = 1000;

export interface JudgeOptions {
  /** Judges this subtask alone. By default, all seven. */
  subtask?: number;
  /** Seconds for one run. */
  timeout?: number;
  /** Cases to run in place of the suite, in order. */
  cases?: Iterable<{ name: string; campaign: CampaignInput }>;
  /** Stops the judging, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called before each run. */
  onProgress?: (progress: Progress) => void;
}

export interface Progress {
  stage: "scoring" | "shrinking" | "explaining";
  /** Cases run or passed over so far, and how many there are if that is known. */
  done: number;
  total?: number;
  /** N of the case about to be run. */
  states: number;
  /** While scoring, "accepted" means that nothing has failed yet. */
  subtasks: SubtaskResult[];
  /** The verdict on the first case, once there is one. */
  firstVerdict?: Verdict;
}

const limitsSchema = v.object({
  subtask: v.optional(wholeNumber(1, SUBTASKS.length)),
  timeout: v.optional(v.pipe(v.number("seconds"), v.gtValue(0, "seconds")), DEFAULT_SECONDS),
});

/** Scores a program, and finds a small input that it fails on, with the cause where one is sure. */
export async function judge(run: Runner, options: JudgeOptions = {}): Promise<Report> {
  const { subtask, timeout } = validOptions(limitsSchema, options);
  const { cases = suite(subtask), signal, onProgress } = options;
  const progress: Omit<Progress, "states"> = {
    stage: "scoring",
    done: 0,
    total: Array.isArray(cases) ? cases.length : undefined,
    subtasks: unmeasured("accepted", subtask),
  };
  const tryOn: Try = async (campaign, patience = 1) => {
    signal?.throwIfAborted();
    onProgress?.({ ...progress, states: campaign.states.length });
    const result = await attempt(run, campaign, { seconds: patience * timeout, signal });
    signal?.throwIfAborted();
    const isLate = result.seconds > timeout && !["flood", "memory"].includes(result.verdict);
    return isLate ? { ...result, verdict: "time-out" } : result;
  };

  const attempts: Attempt[] = [];
  let first: { attempt: Attempt; name: string; number: number } | undefined;
  for (const { name, campaign } of valid(cases)) {
    if (isAtStake(progress.subtasks, campaign)) {
      let result = await tryOn(campaign);
      // The machine may have stalled, unless the program is already known to be too slow.
      if (
        result.verdict === "time-out" &&
        !attempts.some(({ seconds }) => seconds >= CLEARLY_OVER * timeout)
      ) {
        result = await tryOn(campaign, CLEARLY_OVER);
      }
      if (hasFailed(result)) first ??= { attempt: result, name, number: progress.done + 1 };
      if (attempts.push(result) > KEPT_ATTEMPTS && !first) attempts.splice(KEPT_ATTEMPTS / 2, 1);
      progress.subtasks = withAttempt(progress.subtasks, result);
      progress.firstVerdict ??= result.verdict;
    }
    progress.done++;
    if (progress.subtasks.every(({ verdict }) => verdict !== "accepted")) break;
  }
  if (!first) return reportOf(progress.subtasks, null, notesOn(attempts, timeout));

  const { attempt: failure, ...origin } = first;
  const finding = await investigate(failure, {
    attempts,
    subtask: subtask ?? SUBTASKS.length,
    timeout,
    tryOn,
    enter: (stage) => {
      progress.stage = stage;
    },
  });
  // A failure met on the way counts too, or the score could deny the finding.
  const subtasks = attempts
    .filter((other) => hasFailed(other) && other.verdict !== "time-out")
    .reduce(withAttempt, progress.subtasks);
  return reportOf(subtasks, { ...finding, origin }, notesOn(attempts, timeout));
}

function* valid(cases: NonNullable<JudgeOptions["cases"]>): Generator<Example> {
  for (const { name, campaign } of cases) yield { name, campaign: validate(campaign) };
}
