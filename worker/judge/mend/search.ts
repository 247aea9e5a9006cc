// Each round proves a program's candidates. An edit that shows progress, by mending one compile
// error or the first of two slips, leads to another round.
import { BUDGETS } from "../budget.ts";
import type { CompiledBuild } from "../cpp/build.ts";
import type { Splice } from "../cpp/text.ts";
import type { CauseCode, SubtaskResult } from "../report.ts";
import type { Candidates } from "./candidates.ts";
import { type Edit, hasCause, type Program } from "./edit.ts";
import type { Ledger } from "./fates.ts";
import { movedBack } from "./hunks.ts";
import { laidOut } from "./layout.ts";
import { type Prover, type Rebuilt, scoreOf } from "./prove.ts";

/** These causes are ideas, which two small changes would at best happen to replace. */
const IDEAS: CauseCode[] = ["greedy", "counted-twice", "early-vote"];

/** The program, after some edits. */
export interface Version {
  build: Rebuilt;
  /** Each applies to the text that those before it leave. */
  steps: { edit: Edit; changes: Splice[]; isOnCompileError: boolean }[];
  /** Whether it is a fix already, which only an edit with evidence is to improve on. */
  isFix?: boolean;
}

export interface Mending extends Version {
  board: SubtaskResult[];
}

export interface Round extends Pick<Candidates, "inOrder" | "leads"> {
  program: Program;
  prove: Prover;
  note: Ledger;
}

/** All that a search does to the world. */
export interface Workshop {
  /** Nothing, if no edit of that version is worth a try. */
  roundOn: (version: Version) => Promise<Round | undefined>;
  rebuilt: (build: CompiledBuild, changes: Splice[]) => Promise<Rebuilt>;
}

/** Gives each fix that is better than the last: a partial one may be followed by a whole one. */
export async function* mendingsOf(
  original: CompiledBuild,
  { roundOn, rebuilt }: Workshop,
): AsyncGenerator<Mending> {
  const waiting: Version[] = [{ build: original, steps: [] }];
  let { proofs, drafts } = BUDGETS;
  let best = 0;

  for (let version = waiting.shift(); version && proofs > 0; version = waiting.shift()) {
    const { build, steps } = version;
    if (build.run && drafts-- <= 0) return;
    const round = await roundOn(version);
    if (!round) continue;
    const after = async (edit: Edit): Promise<Version> => {
      proofs--;
      const changes = laidOut(round.program, edit);
      const step = { edit, changes, isOnCompileError: !build.run };
      return { build: await rebuilt(build, changes), steps: [...steps, step] };
    };

    const leads: Version[] = [];
    const spared = Math.max(0, proofs - BUDGETS.proofsInRound);
    for await (const edit of round.inOrder()) {
      const edited = await after(edit);
      const { board, isFinal, isProgress } = await round.prove(edit, edited.build);
      const isBetter = board && scoreOf(board) > best;
      if (isBetter) {
        best = scoreOf(board);
        yield await withoutPatch({ ...edited, board }, round);
      }
      if (isFinal) return;
      if (isProgress) leads.splice(isBetter ? 0 : leads.length, 0, { ...edited, isFix: isBetter });
      if (proofs <= spared) break;
    }

    if (!hasRoomAfter(version, round.program)) continue;
    if (leads[0]?.isFix) {
      waiting.splice(0, waiting.length, leads[0]);
      continue;
    }
    const wanted = proofs > spared ? BUDGETS.leads - leads.length : 0;
    for (const edit of wanted > 0 ? (await round.leads()).slice(0, wanted) : []) {
      round.note(edit, "lead", "it puts some cases right, and spoils none");
      leads.push(await after(edit));
    }
    waiting.unshift(...leads.slice(0, BUDGETS.leads));
  }

  /** A slip in a type may have caused the compile error too, and the first edit only patched that over. */
  async function withoutPatch(mending: Mending, { prove }: Round): Promise<Mending> {
    const [patch, slip, more] = mending.steps;
    if (!slip || more || !patch.isOnCompileError || patch.edit.kind !== "type") return mending;
    const changes = slip.changes.map((change) => movedBack(change, patch.changes));
    const build = await rebuilt(original, changes);
    const { board } = await prove({ ...slip.edit }, build);
    return board && scoreOf(board) >= best
      ? { board, build, steps: [{ ...slip, changes }] }
      : mending;
  }
}

/** Whether the edits of a round on this version may be followed by another. */
function hasRoomAfter({ build, steps }: Version, program: Program): boolean {
  const alike = steps.filter((step) => step.isOnCompileError === !build.run).length;
  if (!build.run) return alike < BUDGETS.compileErrors;
  return alike + 1 < BUDGETS.slips && !hasCause(program, ...IDEAS);
}
