import { printable } from "../../core/campaign/fault.ts";
import { BUDGETS } from "../budget.ts";
import type { Build } from "../cpp/build.ts";
import { harmIn } from "../cpp/harm.ts";
import type { CompiledBuild } from "../instrument/draft.ts";
import type { Fix, Note, Report } from "../report.ts";
import { fixWords } from "../wording/index.ts";
import type { Edit } from "./edit.ts";
import type { Ledger } from "./fates.ts";
import type { FixOptions } from "./options.ts";
import { fixOf } from "./present.ts";
import { mendingsOf } from "./search.ts";

/** A fix; or, where one was called for, a note of why there is none. */
export interface Search {
  fix: Fix | null;
  note?: Note;
}

/** Searches a failing C++ program for a small change that makes it right, and proves it. */
export const findFix = (build: Build, report: Report, options: FixOptions = {}): Promise<Search> =>
  findFixNoting(build, report, options, () => () => {});

/** Also tells what became of each edit, to a ledger for the text of each round. */
export async function findFixNoting(
  build: Build,
  report: Report,
  options: FixOptions,
  ledgerFor: (text: string) => Ledger,
): Promise<Search> {
  if (!report.finding || build.language !== "c++" || !build.made) return { fix: null };
  const harm = harmIn(build.source.text, build.made.toolchain);
  if (harm)
    return {
      fix: null,
      note: { code: "fix-not-sought", message: fixWords.unsafe(printable(harm)) },
    };

  const tried = new Set<Edit>();
  const noteIn = (text: string): Ledger => {
    const ledger = ledgerFor(text);
    return (edit, fate, reason) => {
      if (!["unlisted", "untried", "uncompiled"].includes(fate)) tried.add(edit);
      ledger(edit, fate, reason);
    };
  };
  const { budget = BUDGETS.seconds, signal } = options;
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, budget * 1000);
  signal?.addEventListener("abort", abort);
  let fix: Fix | null = null;
  let why: Omit<Note, "code">;
  try {
    signal?.throwIfAborted();
    for await (const mending of mendingsOf(
      build as CompiledBuild,
      report,
      { ...options, signal: stop.signal },
      noteIn,
    ))
      fix = fixOf(build.source, mending, report.outOf);
    why = { message: tried.size > 0 ? fixWords.none(tried.size) : fixWords.nothingToTry };
  } catch (error) {
    signal?.throwIfAborted();
    // Any other exception is our bug. The report stands, and carries it for whoever looks.
    const bug = { message: fixWords.unreadable, bug: `${(error as Error).stack ?? error}` };
    why = stop.signal.aborted ? { message: fixWords.outOfTime(budget) } : bug;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
  return fix ? { fix } : { fix, note: { code: "no-fix", ...why } };
}

export function withSearch(report: Report, { fix, note }: Search): Report {
  return { ...report, notes: note ? [...report.notes, note] : report.notes, fix };
}
