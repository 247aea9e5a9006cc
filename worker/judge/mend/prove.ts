// Holds a changed program to the whole suite, and to fresh cases that depend on its text.

import type { Campaign } from "../../core/campaign/schema.ts";
import { subtasksOf } from "../../core/campaign/subtasks.ts";
import { checkpointRankOf, isCheckpoint } from "../../core/cases/checkpoints.ts";
import { freshCases } from "../../core/cases/fresh.ts";
import { suite } from "../../core/cases/suite.ts";
import type { CompiledBuild } from "../cpp/build.ts";
import { errorsIn } from "../cpp/messages/complaints.ts";
import { TINY } from "../explain/growth/bottleneck.ts";
import type { Specimen } from "../instrument/specimen.ts";
import { type Report, reportOf, type SubtaskResult, wonIn } from "../report.ts";
import { DEFAULT_SECONDS, type ProgramRunner, type Runner } from "../run.ts";
import { type Attempt, hasFailed, sizeOf } from "../score/attempt.ts";
import { standings } from "../score/board.ts";
import { type Trial, trialOf } from "../score/trial.ts";
import type { Candidates } from "./candidates.ts";
import { mendsError, type Proof, proofOf } from "./decide.ts";
import { type Edit, isOnlySlow, type Program } from "./edit.ts";
import { describeCase, type Ledger } from "./fates.ts";
import { faultsOf, sanitized, sanitizingCases } from "./sanitize.ts";

/** A change that is wrong on so few states has won its points by luck, unless evidence points at it. */
const LUCKY_SIZE = 20;

export interface Rebuilt extends CompiledBuild {
  sanitized?: Promise<ProgramRunner | undefined>;
}

export type Prover = (edit: Edit, edited: Rebuilt) => Promise<Proof>;

const isHeavy = ({ verdict }: Attempt): boolean => verdict === "time-out" || verdict === "memory";

/** `first` is the report on the user's `original` program, of which the specimen may be a later version. */
export function proverOf(
  specimen: Specimen,
  program: Program,
  { first, original }: { first: Report; original: CompiledBuild },
  { failures, learn }: Candidates,
  note: Ledger,
): Prover {
  const { build, options, signal } = specimen;
  const { subtask, timeout = DEFAULT_SECONDS } = options;
  const target = program.finding?.target;
  const { jobs } = build.made.toolchain;
  const trialFor = (run: Runner): Trial => trialOf(run, { ...options, timeout, signal });

  /** The first failure, if any; and the board, unless a failure has ruled the edit out. */
  async function judged(edit: Edit, run: Runner, text: string) {
    // An edit that is to save time must first of all do that.
    const again = isOnlySlow(program) && (await trialFor(run).tryOn(failures[0]));
    if (again && hasFailed(again)) return { failure: again };

    const cases = proofCases(failures, subtask, text);
    const scoring = { subtask, signal, jobs };
    let failure: Attempt | undefined;
    let last: SubtaskResult[] | undefined;
    const passed: Campaign[] = [];
    let done = 0;
    for await (const { result, board } of standings(cases, trialFor(run), scoring)) {
      options.onProgress?.({ stage: "proving", done: ++done, total: cases.length });
      last = board;
      if (result && !hasFailed(result)) passed.push(result.campaign);
      if (!result || !hasFailed(result)) continue;
      // Outside the subtask that it is written for, a program is expected to fail.
      const counts = !target || subtasksOf(result.campaign).includes(target);
      if (counts) failure ??= result;
      const isLuck =
        counts && !edit.isPointedAt && sizeOf(result) <= (isHeavy(result) ? TINY : LUCKY_SIZE);
      const keepsAll = wonIn(first.subtasks).every((won) => wonIn(board).includes(won));
      if (isLuck || !keepsAll || scoreOf(board) <= first.score)
        return { failure: failure ?? result };
    }
    return { failure, board: last, passed };
  }

  const wasHeavy = async ({ campaign }: Attempt): Promise<boolean> =>
    !!build.run && isHeavy(await trialFor(build.run).tryOn(campaign));

  /** Undefined behaviour that the user's program does not show on the same inputs. */
  async function newFault(edited: Rebuilt, passed: Campaign[]): Promise<string | undefined> {
    const inputs = sanitizingCases(passed);
    const faults = original.run
      ? await faultsOf((await edited.sanitized) ?? edited.run, inputs, jobs)
      : new Set<string>();
    if (faults.size === 0) return undefined;
    const old = await faultsOf(
      (await sanitized(original.source.text, original.made)) ?? original.run,
      inputs,
      jobs,
    );
    return [...faults].find((fault) => !old.has(fault));
  }

  return async (edit, edited) => {
    options.onProgress?.({ stage: "proving" });
    if (!edited.run) {
      const [before, after] = [build, edited].map(({ messages }) => errorsIn(messages).at(0));
      const isProgress = !build.run && mendsError(edit, before, after);
      note(edit, isProgress ? "lead" : "uncompiled", `the compiler says: ${after?.text ?? "no"}`);
      return { isProgress };
    }

    const { failure, board, passed = [] } = await judged(edit, edited.run, edited.source.text);
    const fault = board && (await newFault(edited, passed));
    if (fault) {
      note(edit, "withheld", `it brings undefined behaviour: ${fault}`);
      return {};
    }
    // A case that is only too heavy would cost every later edit its whole time, and tell nothing.
    if (failure && (!isHeavy(failure) || sizeOf(failure) <= LUCKY_SIZE)) learn(failure.campaign);
    const proof = proofOf({
      edit,
      board,
      before: {
        wasBuilt: !!build.run,
        wasOnlySlow: isOnlySlow(program),
        hadDiagnostics: program.diagnostics.length > 0,
      },
      failure: failure && {
        isHeavy: isHeavy(failure),
        wasHeavy: !!board && isHeavy(failure) && !edit.costsTime && (await wasHeavy(failure)),
        isSame: failure.campaign === failures[0] && failure.verdict === program.finding?.verdict,
        isEasier: !!failures[0] && isEasier(failure.campaign, failures[0]),
      },
    });
    if (board) note(edit, "fix", `it scores ${scoreOf(board)}`);
    else if (failure) {
      const reason = `${failure.verdict} on ${describeCase(failure.campaign)}`;
      note(edit, proof.isProgress ? "lead" : "refuted", reason);
    }
    return proof;
  };
}

/** Checkpoints come in their own order, and before any other case. */
function isEasier(one: Campaign, other: Campaign): boolean {
  const [rank, otherRank] = [one, other].map(checkpointRankOf);
  return otherRank === undefined
    ? one.states.length < other.states.length
    : Number(rank) < otherRank;
}

export const scoreOf = (board: SubtaskResult[]): number => reportOf(board, null, []).score;

/** The small first, and among the tiny ones those that are known to refute. */
function proofCases(known: readonly Campaign[], subtask: number | undefined, text: string) {
  const usual = [
    ...suite(subtask).map(({ campaign }) => campaign),
    ...freshCases(subtask, seedOf(text)),
  ];
  const turnOf = (campaign: Campaign): number =>
    isCheckpoint(campaign) ? 0 : campaign.states.length;
  return [...known, ...usual.sort((x, y) => turnOf(x) - turnOf(y))]
    .sort((x, y) => Math.max(TINY, x.states.length) - Math.max(TINY, y.states.length))
    .map((campaign) => ({ name: "", campaign }));
}

/** FNV-1a. */
function seedOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}
