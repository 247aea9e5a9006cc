// Each round lists a program's edits, sifts them and proves what is left. An edit that shows
// progress, by mending one compile error or the first of two slips, leads to another round.

import { parse } from "../../core/campaign/reader/parse.ts";
import { judgeBuild } from "../assess/judge-build.ts";
import { BUDGETS } from "../budget.ts";
import { buildFrom } from "../cpp/build.ts";
import { type Splice, spliced } from "../cpp/text.ts";
import type { CompiledBuild } from "../instrument/draft.ts";
import type { Report } from "../report.ts";
import { type Edit, hasCause } from "./edit.ts";
import type { Ledger } from "./fates.ts";
import { movedBack } from "./hunks.ts";
import { laidOut } from "./layout.ts";
import { listEdits, readProgram } from "./list.ts";
import type { FixOptions } from "./options.ts";
import { proveEdit } from "./prove.ts";
import { candidatesOf, type Round } from "./round.ts";
import { routed } from "./route.ts";

/** These causes are ideas, which two small changes would at best happen to replace. */
const IDEAS = ["greedy", "counted-twice"];

/** The program, after some edits. */
export interface Version {
  build: CompiledBuild;
  /** Each applies to the text that those before it leave. */
  steps: { edit: Edit; changes: Splice[]; isOnCompileError: boolean }[];
}

export interface Mending extends Version {
  score: number;
  /** For a partial solution, the N up to which it is right. */
  upTo?: number;
}

/** Gives each fix that is better than the last: a partial one may be followed by a whole one. */
export async function* mendingsOf(
  original: CompiledBuild,
  firstReport: Report,
  options: FixOptions,
  noteIn: (text: string) => Ledger,
): AsyncGenerator<Mending> {
  const { toolchain } = original.made;
  const waiting: Version[] = [{ build: original, steps: [] }];
  const left = { compiles: BUDGETS.compiles, drafts: BUDGETS.drafts };
  let isPartlyMended = false;

  for (let version = waiting.shift(); version; version = waiting.shift()) {
    const { build, steps } = version;
    if (left.compiles <= 0 || (build.run && left.drafts-- <= 0)) return;
    options.onProgress?.({ stage: "listing" });
    const report = steps[0]
      ? await judgeBuild(build, { ...options, onProgress: undefined, jobs: toolchain.jobs })
      : firstReport;
    if (!report.finding || (isPartlyMended && report.finding.verdict === "time-out")) continue;
    const program = await readProgram(build, report, options.parserFiles);
    const note = noteIn(program.text);
    const routes = routed(
      listEdits(program, note).filter((edit) => !undoes(edit, steps.at(-1)?.changes, note)),
      program,
      note,
    );
    routes.blind.splice(steps.some((step) => !step.isOnCompileError) ? 1 : BUDGETS.blindEdits);
    const known = report.finding.input ? [parse(report.finding.input)] : [];
    const round: Round = { ...options, build, program, routes, known, note };

    const leads: Version[] = [];
    const after = async (edit: Edit): Promise<Version> => {
      left.compiles--;
      const changes = laidOut(program, edit);
      return {
        build: await rebuilt(build, changes, options),
        steps: [...steps, { edit, changes, isOnCompileError: !build.run }],
      };
    };
    const candidates = candidatesOf(round);
    let next = await candidates.next();
    for (let count = 1; !next.done; next = await candidates.next(), count++) {
      const edited = await after(next.value);
      const proof = await proveEdit(next.value, edited.build, round);
      if (proof.score !== undefined && !(isPartlyMended && proof.upTo)) {
        yield await withoutPatch(
          { ...edited, score: proof.score, upTo: proof.upTo },
          original,
          round,
        );
        if (!proof.upTo) return;
        isPartlyMended = true;
        leads.length = 0;
      }
      if (proof.isProgress) leads.push(edited);
      if (proof.score !== undefined || count >= BUDGETS.compilesInRound || left.compiles <= 0)
        break;
    }

    const alike = steps.filter((step) => step.isOnCompileError === !build.run).length;
    const hasRoom = build.run
      ? alike + 1 < BUDGETS.slips && !hasCause(program, ...IDEAS)
      : alike < BUDGETS.compileErrors;
    if (!hasRoom) continue;
    const sifted = next.done && leads.length < BUDGETS.leads ? await next.value() : [];
    for (const edit of sifted.slice(0, BUDGETS.leads - leads.length)) {
      note(edit, "lead", "it puts some cases right, and spoils none");
      leads.push(await after(edit));
    }
    waiting.unshift(...leads.slice(0, BUDGETS.leads));
  }
}

/** Compiles a changed text as the user's was. */
async function rebuilt(
  { source, made }: CompiledBuild,
  changes: Splice[],
  { signal }: FixOptions,
): Promise<CompiledBuild> {
  const text = spliced(source.text, changes);
  return (await buildFrom({ text, lineEnd: source.lineEnd }, made, { signal })) as CompiledBuild;
}

/** Whether an edit reaches into the text that the one before it wrote. */
function undoes(edit: Edit, earlier: Splice[] | undefined, note: Ledger): boolean {
  let shift = 0;
  const does = !!earlier
    ?.toSorted((x, y) => x.start - y.start)
    .some(({ start, end, text }) => {
      const [from, to] = [start + shift, start + shift + text.length];
      shift += text.length - (end - start);
      return edit.changes.some((change) => change.start < to && from < change.end);
    });
  if (does) note(edit, "unlisted", "it undoes the edit before it");
  return does;
}

/** A slip in a type may have caused the compile error too, and the first edit only patched that over. */
async function withoutPatch(
  mending: Mending,
  original: CompiledBuild,
  round: Round,
): Promise<Mending> {
  const [patch, slip, more] = mending.steps;
  if (!slip || more || !patch.isOnCompileError || patch.edit.kind !== "type") return mending;
  const changes = slip.changes.map((change) => movedBack(change, patch.changes));
  const build = await rebuilt(original, changes, round);
  const { score } = await proveEdit(slip.edit, build, { ...round, note: () => {} });
  return score === mending.score ? { ...mending, build, steps: [{ ...slip, changes }] } : mending;
}
