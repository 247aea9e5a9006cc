import { printable } from "../campaign/fault.ts";
import type { JudgeOptions } from "../judge/judge.ts";
import type { Fix, Note, Report } from "../judge/report.ts";
import type { Build } from "../source/build.ts";
import { type SourceText, type Splice, spliced } from "../source/text.ts";
import { fixWords } from "../wording/index.ts";
import { harmIn } from "./harm.ts";
import { hunksOf, movedBack } from "./hunks.ts";
import { type Hunt, type Mending, search } from "./search.ts";

const DEFAULT_BUDGET = 90;
const MOST_PLACES = 3;

export interface FixProgress {
  stage: keyof typeof fixWords.stages;
  done?: number;
  total?: number;
}

/** The limits are those that the program was judged under. */
export interface FixOptions
  extends Pick<JudgeOptions, "subtask" | "timeout" | "slowness" | "signal"> {
  /** Seconds for the whole search. */
  budget?: number;
  /** Where tree-sitter's runtime and C++ grammar are, if not beside the library. */
  parserFiles?: { runtime: string | URL; grammar: string | URL };
  onProgress?: (progress: FixProgress) => void;
}

/** A fix; or, where one was called for, a note of why there is none. */
export interface Search {
  fix: Fix | null;
  note?: Note;
}

/** Searches a failing C++ program for a small change that makes it right, and proves it. */
export async function findFix(
  build: Build,
  report: Report,
  options: FixOptions = {},
): Promise<Search> {
  if (!report.finding || build.language !== "c++" || !build.made) return { fix: null };
  const without = (code: string, message: string): Search => ({
    fix: null,
    note: { code, message },
  });
  const harm = harmIn(build.source.text, build.made.toolchain);
  if (harm) return without("fix-not-sought", fixWords.unsafe(printable(harm)));

  const { budget = DEFAULT_BUDGET, signal } = options;
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, budget * 1000);
  signal?.addEventListener("abort", abort);
  const tally: Hunt["tally"] = { edits: 0 };
  try {
    signal?.throwIfAborted();
    const mending = await search(build, report, { ...options, signal: stop.signal, tally });
    if (mending) return { fix: fixOf(build.source, mending, report.outOf) };
    return without("no-fix", tally.edits > 0 ? fixWords.none(tally.edits) : fixWords.nothingToTry);
  } catch {
    signal?.throwIfAborted();
    if (tally.partial) return { fix: fixOf(build.source, tally.partial, report.outOf) };
    // The report stands, whatever becomes of the search.
    return without(
      "no-fix",
      stop.signal.aborted ? fixWords.outOfTime(budget) : fixWords.unreadable,
    );
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}

export function withSearch(report: Report, { fix, note }: Search): Report {
  return { ...report, notes: note ? [...report.notes, note] : report.notes, fix };
}

function fixOf({ text, lineEnd }: SourceText, { edits, score, upTo }: Mending, outOf: number): Fix {
  const byEdit = edits.map(({ changes }, index) =>
    edits
      .slice(0, index)
      .reduceRight<Splice[]>(
        (later, earlier) => later.map((change) => movedBack(change, earlier.changes)),
        changes,
      ),
  );
  const hunks = hunksOf(text, byEdit.flat());
  const places = edits.flatMap(({ kind }, index) =>
    hunksOf(text, byEdit[index])
      .filter(({ after }, at) => at === 0 || !after.startsWith("#include"))
      .map(({ line }) => fixWords.place(line, fixWords.kinds[kind])),
  );
  const found = fixWords.found(
    [...new Set(places)].slice(0, MOST_PLACES),
    Math.max(hunks.length, edits.length),
    score,
    outOf,
  );
  const mended = edits.reduce((result, { changes }) => spliced(result, changes), text);
  return {
    edits: hunks,
    kinds: edits.map(({ kind }) => kind),
    message: found + (upTo ? fixWords.upTo(upTo) : ""),
    source: mended.replaceAll("\n", lineEnd),
    score,
  };
}
