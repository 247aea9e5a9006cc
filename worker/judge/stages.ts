// Single stages of `examine`, for callers that put them in order themselves.
import { advised } from "./advice/advise.ts";
import { assess } from "./assess/build.ts";
import { assessRunner, type JudgeOptions } from "./assess/runner.ts";
import type { Build } from "./cpp/build.ts";
import { lookInside } from "./inside.ts";
import type { Search } from "./mend/mend.ts";
import type { FixOptions } from "./options.ts";
import type { Report } from "./report.ts";
import type { Runner } from "./run.ts";

export type LineOptions = Pick<FixOptions, "timeout" | "parserFiles" | "signal">;

/** Scores a program, and finds a small input that it fails on, with the cause where one is sure. */
export const judge = (run: Runner, options: JudgeOptions = {}): Promise<Report> =>
  assessRunner(run, options).then(advised);

/** The same for a program whose source is known, with its diagnostics. */
export const judgeBuild = (build: Build, options: JudgeOptions = {}): Promise<Report> =>
  assess(build, options).then(advised);

/** The report, with each line that is certain. */
export const findLines = (
  build: Build,
  report: Report,
  options: LineOptions = {},
): Promise<Report> => lookInside(build, report, { ...options, fix: false }).then(advised);

/** Searches a failing C++ program for a small change that wins more, and proves it. */
export async function findFix(
  build: Build,
  report: Report,
  options: FixOptions = {},
): Promise<Search> {
  const { fix, notes } = await lookInside(
    build,
    { ...report, fix: null, notes: [] },
    { ...options, lines: false },
  );
  return notes[0] ? { fix, note: notes[0] } : { fix };
}
