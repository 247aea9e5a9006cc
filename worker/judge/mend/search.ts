// Each round proves a program's candidates. An edit that shows progress, by mending one compile
// error or the first of two slips, leads to another round.
import { BUDGETS } from "../budget.ts";
import type { CompiledBuild } from "../cpp/build.ts";
import type { Splice } from "../cpp/text.ts";
import type { SubtaskResult } from "../report.ts";
import type { Candidates } from "./candidates.ts";
import type { Edit, Program } from "./edit.ts";
import type { Ledger } from "./fates.ts";
import { movedBack } from "./hunks.ts";
import { mostSlipsIn } from "./ideas.ts";
import { laidOut } from "./layout.ts";
import { type Prover, type Rebuilt, scoreOf } from "./prove.ts";

/** The program, after some edits. */
export interface Version {
  build: Rebuilt;
  /** Each applies to the text that those before it leave. */
  steps: { edit: Edit; changes: Splice[]; isOnCompileError: boolean }[];
  /** Whether it is a fix already, which only an edit with evidence is to improve on. */
  isFix?: boolean;
}

export interface Mending {
  build: Rebuilt;
  /** Each applies to the user's own text. */
  steps: Version["steps"];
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
        const mending = await leanest({ ...edited, steps: onFirstText(edited), board }, round);
        best = scoreOf(mending.board);
        yield mending;
      }
      if (isFinal) return;
      // To make a program compile may win points, and says nothing of its slips.
      const isFix = isBetter && !!build.run;
      if (isProgress) leads.splice(isBetter ? 0 : leads.length, 0, { ...edited, isFix });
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

  /** A later edit may have made an earlier one needless, as when that only patched an error over. */
  async function leanest(mending: Mending, { prove }: Round): Promise<Mending> {
    let least = mending;
    const [last] = mending.steps.slice(-1);
    for (const earlier of mending.steps.slice(0, -1)) {
      const steps = least.steps.filter((step) => step !== earlier);
      const build = await rebuilt(
        original,
        steps.flatMap(({ changes }) => changes),
      );
      const { board } = await prove({ ...last.edit }, build);
      if (board && scoreOf(board) >= scoreOf(least.board)) least = { board, build, steps };
    }
    return least;
  }
}

function onFirstText({ steps }: Version): Version["steps"] {
  return steps.map((step, index) => ({
    ...step,
    changes: steps
      .slice(0, index)
      .reduceRight(
        (later, earlier) => later.map((change) => movedBack(change, earlier.changes)),
        step.changes,
      ),
  }));
}

/** Whether the edits of a round on this version may be followed by another. */
function hasRoomAfter({ build, steps }: Version, program: Program): boolean {
  const alike = steps.filter((step) => step.isOnCompileError === !build.run).length;
  if (!build.run) return alike < BUDGETS.compileErrors;
  return alike + 1 < mostSlipsIn(program);
}
