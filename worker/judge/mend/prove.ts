// The third stage: holds a mended program to the whole suite, and to fresh cases that depend on its text.

import { TASK_LIMITS } from "../../core/campaign/limits.ts";
import type { Campaign } from "../../core/campaign/schema.ts";
import { freshCases } from "../../core/cases/fresh.ts";
import { suite } from "../../core/cases/suite.ts";
import { errorsIn } from "../cpp/messages/complaints.ts";
import { sizesIn } from "../cpp/syntax/index.ts";
import type { CompiledBuild } from "../instrument/draft.ts";
import { reportOf, unmeasured } from "../report.ts";
import { DEFAULT_SECONDS, type Runner } from "../run.ts";
import { type Attempt, hasFailed, sizeOf } from "../score/attempt.ts";
import { scored } from "../score/score.ts";
import { isAtStake, withAttempt } from "../score/scoreboard.ts";
import { type Trial, trialOf } from "../score/trial.ts";
import type { Edit } from "./edit.ts";
import { describeCase } from "./fates.ts";
import { isBuiltFor, SUBTASK_SIZES } from "./partial.ts";
import type { Round } from "./round.ts";
import { isOnlySlow } from "./route.ts";

export interface Proof {
  /** Absent unless it is a fix. */
  score?: number;
  upTo?: number;
  /** Whether a further edit may finish what this one began. */
  isProgress: boolean;
}

export async function proveEdit(edit: Edit, edited: CompiledBuild, round: Round): Promise<Proof> {
  const { build, program, known, note } = round;
  round.onProgress?.({ stage: "proving" });
  if (!edited.run) {
    const [before, after] = [build, edited].map(({ messages }) => errorsIn(messages)[0]);
    const hasMoved =
      after?.places[0]?.line > before?.places[0]?.line + 1 ||
      (edit.kind === "name" && after?.terms[0] !== before?.terms[0]);
    const isProgress = !build.run && (edit.kind === "character" || hasMoved);
    note(edit, isProgress ? "lead" : "uncompiled", `the compiler says: ${after?.text}`);
    return { isProgress };
  }

  const result = await judged(edited.run, edited.source.text, round);
  if ("score" in result) {
    note(edit, "fix", `it scores ${result.score}`);
    // Arrays that are too small may be a second slip, and not the design.
    const hasSmallArray = sizesIn(program).some(
      ({ value }) => value > 20 && value < TASK_LIMITS.states,
    );
    return { ...result, isProgress: result.upTo === 100 && hasSmallArray };
  }
  const { campaign, verdict } = result;
  const isOldFailure = campaign === known[0] && verdict === program.finding?.verdict;
  const isDiagnosed = !!edit.isPointedAt && program.diagnostics.length > 0;
  const isProgress =
    isDiagnosed ||
    !build.run ||
    (!isOldFailure && !isOnlySlow(program) && sizeOf(result) >= known[0].states.length);
  note(edit, isProgress ? "lead" : "refuted", `${verdict} on ${describeCase(campaign)}`);
  // A case that is only too heavy would cost every later edit its whole time, and tell nothing.
  if (!known.includes(campaign) && (verdict !== "time-out" || sizeOf(result) <= 20))
    known.push(campaign);
  return { isProgress };
}

/** The score, or else the first failure that the program's design does not excuse. */
async function judged(
  run: Runner,
  text: string,
  round: Round,
): Promise<Attempt | { score: number; upTo?: number }> {
  const { build, program, known, subtask, timeout = DEFAULT_SECONDS } = round;
  const trialFor = (runner: Runner): Trial => trialOf(runner, { ...round, timeout });
  // An edit that is to save time must first of all do that.
  if (isOnlySlow(program)) {
    const again = await trialFor(run).tryOn(known[0]);
    if (hasFailed(again)) return again;
  }
  const usual = [
    ...suite(subtask).map(({ campaign }) => campaign),
    ...freshCases(subtask, seedOf(text)),
  ];
  const cases = [...known, ...usual.sort((x, y) => x.states.length - y.states.length)]
    .sort((x, y) => Math.max(7, x.states.length) - Math.max(7, y.states.length))
    .map((campaign) => ({ name: "", campaign }));

  let board = unmeasured("accepted", subtask);
  let first: Attempt | undefined;
  let upTo: number | undefined;
  let done = 0;
  const isWanted = (campaign: Campaign): boolean => !first || isAtStake(board, campaign);
  const options = { jobs: build.made.toolchain.jobs, isWanted, signal: round.signal };
  for await (const { result } of scored(cases, trialFor(run), options)) {
    round.onProgress?.({ stage: "proving", done: ++done, total: cases.length });
    if (!result) continue;
    board = withAttempt(board, result);
    if (!hasFailed(result)) continue;
    upTo ??= SUBTASK_SIZES.findLast((size) => size < sizeOf(result));
    const isExcused =
      subtask === undefined &&
      upTo !== undefined &&
      (result.verdict === first?.verdict ||
        (await isBuiltFor(upTo, result, program, build.run && trialFor(build.run))));
    if (!isExcused) return result;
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
