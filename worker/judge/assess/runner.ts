import * as v from "valibot";
import type { Example } from "../../core/campaign/examples.ts";
import { refuse } from "../../core/campaign/fault.ts";
import { type Campaign, type CampaignInput, wholeNumber } from "../../core/campaign/schema.ts";
import { SUBTASKS, subtasksOf } from "../../core/campaign/subtasks.ts";
import { validate } from "../../core/campaign/validate.ts";
import { isCheckpoint } from "../../core/cases/checkpoints.ts";
import { suite } from "../../core/cases/suite.ts";
import { validOptions } from "../../core/options.ts";
import { findingFrom } from "../explain/finding.ts";
import type { Inquiry } from "../explain/inquiry.ts";
import { targetOf } from "../explain/target.ts";
import {
  type CheckpointResult,
  type Report,
  reportOf,
  type SubtaskResult,
  unmeasured,
  type Verdict,
} from "../report.ts";
import { DEFAULT_SECONDS, type Runner } from "../run.ts";
import { type Attempt, hasFailed, smallestOf } from "../score/attempt.ts";
import { standings, withAttempt } from "../score/board.ts";
import { checkpointResults, checkpointRuns } from "../score/checkpoints.ts";
import { leadingOf } from "../score/leading.ts";
import { sampleNumberOf, sampleResults, sampleRuns } from "../score/samples.ts";
import { CLEARLY_OVER, trialOf } from "../score/trial.ts";
import { notesOn, otherFailures } from "./notes.ts";

/** A long stress test keeps only so many of the runs that passed. */
const KEPT_ATTEMPTS = 1000;

export interface JudgeOptions {
  /** Judges this subtask alone. By default, all seven. */
  subtask?: number;
  /** Seconds for one run. */
  timeout?: number;
  /** Tells how many times slower this machine is than a contest's. The limit stretches by that. */
  slowness?: () => number;
  /** How many runs may go on at once while scoring. By default, one. */
  jobs?: number;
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
  /** Those that have been run so far. */
  checkpoints: CheckpointResult[];
  /** The verdict on the first case, once there is one. */
  firstVerdict?: Verdict;
}

const callback = v.optional(v.function("a function"));
const flag = v.optional(v.boolean("true or false"));
const limitsSchema = v.strictObject(
  {
    ...{ slowness: callback, onProgress: callback, onReport: callback, onBuild: callback },
    ...{ lines: flag, fix: flag },
    signal: v.optional(v.custom((signal) => signal instanceof AbortSignal, "an AbortSignal")),
    parserFiles: v.optional(v.unknown()),
    subtask: v.optional(wholeNumber(1, SUBTASKS.length)),
    jobs: v.optional(wholeNumber(1, 256)),
    timeout: v.optional(v.pipe(v.number("seconds"), v.gtValue(0, "seconds")), DEFAULT_SECONDS),
    budget: v.optional(v.pipe(v.number("seconds"), v.minValue(0, "seconds"))),
    cases: v.optional(
      v.custom(
        (cases) => typeof cases === "object" && Symbol.iterator in Object(cases),
        "a list of cases",
      ),
    ),
  },
  "the name of an option",
);

/** Throws an `InputError` for an option that makes no sense. */
export const validLimits = (options: object): v.InferOutput<typeof limitsSchema> =>
  validOptions(limitsSchema, options);

/** Scores a program, and finds a small input that it fails on, with the cause where one is sure. */
export async function assessRunner(run: Runner, options: JudgeOptions): Promise<Report> {
  const { subtask, timeout, jobs } = validLimits(options);
  const { cases = suite(subtask), signal, slowness, onProgress } = options;
  const progress: Omit<Progress, "states"> = {
    stage: "scoring",
    done: 0,
    total: Array.isArray(cases) ? cases.length : undefined,
    subtasks: unmeasured("accepted", subtask),
    checkpoints: [],
  };
  const onRun = ({ states }: Campaign) => onProgress?.({ ...progress, states: states.length });
  const trial = trialOf(run, { timeout, slowness, signal, onRun });

  const attempts: Attempt[] = [];
  const notes = (runs = attempts) => notesOn(runs, trial.timeout, timeout);
  const origins = new Map<Attempt, { name: string; number: number }>();
  const listed = Array.isArray(cases) ? [...valid(cases)] : undefined;
  const fits = (campaign: Campaign, within = subtask): boolean =>
    subtasksOf(campaign).includes(within ?? SUBTASKS.length);
  const owed = listed
    ?.map(({ campaign }) => campaign)
    .filter((one) => (isCheckpoint(one) || sampleNumberOf(one)) && fits(one));
  const scoring = { subtask, jobs, signal, owed };
  for await (const { name, result, board } of standings(listed ?? valid(cases), trial, scoring)) {
    progress.done++;
    if (!result) continue;
    if (hasFailed(result)) origins.set(result, { name, number: progress.done });
    if (attempts.push(result) > KEPT_ATTEMPTS && origins.size === 0)
      attempts.splice(KEPT_ATTEMPTS / 2, 1);
    progress.subtasks = board;
    progress.firstVerdict ??= result.verdict;
    if (isCheckpoint(result.campaign))
      progress.checkpoints = checkpointResults(checkpointRuns(attempts, subtask));
  }
  if (attempts.length === 0) refuse("bad-option", "there is no case to run", { path: "cases" });
  const fixed = { checkpoints: progress.checkpoints, samples: sampleResults(attempts) };
  if (origins.size === 0) return { ...reportOf(progress.subtasks, null, notes()), ...fixed };

  const inquiry: Inquiry = {
    attempts,
    subtask: subtask ?? SUBTASKS.length,
    timeout: trial.timeout,
    tryOn: trial.tryOn,
    enter: (stage) => {
      progress.stage = stage;
    },
  };
  const scored = [...attempts];
  inquiry.enter("shrinking");
  const target = await targetOf(inquiry);
  const isInside = ({ campaign }: Attempt): boolean => !target || fits(campaign, target);
  const failure = leadingOf([...origins.keys()].filter(isInside));
  const fixedRuns = [...checkpointRuns(scored, target ?? subtask), ...sampleRuns(scored)];
  const fixedFailures = fixedRuns.filter((run) => hasFailed(run) && isInside(run));
  const within = {
    ...inquiry,
    attempts: attempts.filter(isInside),
    subtask: target ?? inquiry.subtask,
  };
  const { finding, ...more } = await findingFrom(failure, within, fixedFailures);
  const all = [...within.attempts, ...attempts.filter((run) => !isInside(run))];
  // A failure met on the way counts too, or the score could deny the finding. A stall does not.
  const isSure = (other: Attempt): boolean =>
    other.verdict !== "time-out" ||
    origins.has(other) ||
    other.seconds >= CLEARLY_OVER * trial.timeout;
  const late = all.filter(({ verdict }) => verdict === "time-out");
  if (late[0] && !late.some(isSure))
    all.push(await trial.tryOn(smallestOf(late).campaign, CLEARLY_OVER));
  const failures = all.filter((other) => hasFailed(other) && isSure(other));
  // Of a program that is too slow anyway, it is no news that a case came close to the limit.
  const told = notes(all).filter(
    ({ code }) => code !== "close-to-limit" || more.bottleneck?.kind !== "time",
  );
  const report = reportOf(
    failures.reduce(withAttempt, progress.subtasks),
    // What the failures share inside one subtask is not true of the others.
    { ...finding, ...(target && { target, common: [] }), origin: origins.get(failure) ?? null },
    [...otherFailures(failures, finding), ...told],
  );
  return { ...report, ...fixed, ...more };
}

function* valid(cases: NonNullable<JudgeOptions["cases"]>): Generator<Example> {
  for (const { name, campaign } of cases) yield { name, campaign: validate(campaign) };
}
