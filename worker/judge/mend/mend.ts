import { printable } from "../../core/campaign/fault.ts";
import { assess } from "../assess/build.ts";
import { BUDGETS } from "../budget.ts";
import { buildFrom } from "../cpp/build.ts";
import { harmIn } from "../cpp/harm.ts";
import { type Splice, spliced } from "../cpp/text.ts";
import { reasonFor, type Specimen, specimenOf } from "../instrument/specimen.ts";
import type { Fix, Note, Report } from "../report.ts";
import { fixWords } from "../wording/index.ts";
import { candidatesOf } from "./candidates.ts";
import type { Edit, Program } from "./edit.ts";
import type { Ledger } from "./fates.ts";
import { listEdits, programIn } from "./list.ts";
import { fixOf } from "./present.ts";
import { proverOf } from "./prove.ts";
import { routed } from "./routes.ts";
import { sanitized } from "./sanitize.ts";
import { mendingsOf, type Workshop } from "./search.ts";

/** A fix; and, where one was called for, a note of why there is none, or no better one. */
export interface Search {
  fix: Fix | null;
  note?: Note;
}

/** Gives the ledger for the text of each round. */
export type Ledgers = (text: string) => Ledger;

/** Searches a failing program for a small change that wins more, and proves it. */
export async function mend(
  specimen: Specimen,
  report: Report,
  ledgerFor?: Ledgers,
  listing?: Listing,
): Promise<Search> {
  const { build, options } = specimen;
  const harm = harmIn(specimen.syntax, build.made.toolchain);
  if (harm) return notSought({ message: fixWords.unsafe(printable(harm)) });
  let fix: Fix | null = null;
  try {
    for await (const mending of mendingsOf(build, workshopOf(specimen, report, ledgerFor, listing)))
      fix = fixOf(build.source, mending, report);
    return fix ? { fix } : { fix, note: { code: "no-fix", message: fixWords.none } };
  } catch (error) {
    const reason = reasonFor(error, options);
    if (reason.isCutShort) return { fix, note: { code: "no-fix", ...reason } };
    if (!fix) return notSought(reason);
    return { fix, note: { ...reason, code: "no-fix", message: fixWords.noBetter(reason.message) } };
  }
}

export const notSought = ({ message, bug }: Omit<Note, "code">): Search => ({
  fix: null,
  note: { code: "fix-not-sought", message: fixWords.notSought(message), ...(bug && { bug }) },
});

/** A program's edits, before any is tried. */
export interface Listing {
  program: Program;
  edits: Edit[];
  note: Ledger;
}

export async function listingOf(
  specimen: Specimen,
  report: Report,
  ledgerFor: Ledgers = () => () => {},
): Promise<Listing> {
  const program = programIn(specimen, report);
  const note = ledgerFor(program.text);
  return { program, note, edits: await listEdits(program, specimen.pause, note) };
}

/** The edits that a search would put in its first draft. Where evidence points at one, it will need none. */
export function draftableIn({ edits, program }: Listing): Edit[] {
  const { pointed, drafted } = routed(edits, program);
  return pointed[0] ? [] : drafted;
}

function workshopOf(
  original: Specimen,
  first: Report,
  ledgerFor?: Ledgers,
  known?: Listing,
): Workshop {
  const { options, signal } = original;
  const judging = {
    ...options,
    signal,
    cases: undefined,
    onProgress: undefined,
    jobs: original.build.made.toolchain.jobs,
  };
  return {
    async rebuilt({ source, made }, changes) {
      const text = spliced(source.text, changes);
      // Side by side, the second compile costs no time.
      const checking = original.build.run ? sanitized(text, made) : undefined;
      checking?.catch(() => {});
      return { ...(await buildFrom({ text, lineEnd: source.lineEnd }, made)), sanitized: checking };
    },
    async roundOn({ build, steps, isFix }) {
      options.onProgress?.({ stage: "listing" });
      const report = steps[0] ? await assess(build, judging) : first;
      if (!report.finding) return undefined;
      const specimen = steps[0]
        ? await specimenOf({ ...original, build }, report, options)
        : original;
      const listing = (!steps[0] && known) || (await listingOf(specimen, report, ledgerFor));
      const { program, note } = listing;
      const edits = listing.edits.filter((edit) => {
        const isUndoing = undoes(edit, steps.at(-1)?.changes ?? []);
        if (isUndoing) note(edit, "unlisted", "it undoes the edit before it");
        return !isUndoing;
      });
      const routes = routed(
        isFix ? edits.filter((edit) => edit.isPointedAt) : edits,
        program,
        note,
      );
      routes.blind.splice(steps.some((step) => !step.isOnCompileError) ? 1 : BUDGETS.blindEdits);
      const candidates = candidatesOf(specimen, program, routes, note);
      const prove = proverOf(
        specimen,
        program,
        { first, original: original.build },
        candidates,
        note,
      );
      return { ...candidates, program, prove, note };
    },
  };
}

/** Whether an edit reaches into the text that the one before it wrote. */
function undoes(edit: Edit, earlier: Splice[]): boolean {
  let shift = 0;
  return earlier
    .toSorted((x, y) => x.start - y.start)
    .some(({ start, end, text }) => {
      const [from, to] = [start + shift, start + shift + text.length];
      shift += text.length - (end - start);
      return edit.changes.some((change) => change.start < to && from < change.end);
    });
}
