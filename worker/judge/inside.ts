// The stages that look inside a failing C++ program: its lines, and then a fix.
import { validLimits } from "./assess/runner.ts";
import { withinBudget } from "./budget.ts";
import type { Build } from "./cpp/build.ts";
import { passingOn, reasonFor, type Specimen, specimenOf } from "./instrument/specimen.ts";
import { locate, wantsLines } from "./locate/locate.ts";
import {
  draftableIn,
  type Ledgers,
  type Listing,
  listingOf,
  mend,
  notSought,
} from "./mend/mend.ts";
import type { FixOptions } from "./options.ts";
import { type Report, withNote } from "./report.ts";
import { bottleneckWords } from "./wording/index.ts";

export interface InsideOptions extends FixOptions {
  /** False skips the lines. */
  lines?: boolean;
  /** False skips the search for a fix. */
  fix?: boolean;
  /** Is given the report after each stage. The next stage waits for it. */
  onReport?: (report: Report) => unknown;
}

/** `ledgerFor` is told what became of each edit. */
export async function lookInside(
  build: Build,
  assessed: Report,
  given: InsideOptions,
  ledgerFor?: Ledgers,
): Promise<Report> {
  validLimits(given);
  const { made } = build;
  const { fix: wantsFix = true, onReport } = given;
  const onProgress = passingOn(given.onProgress);
  const isLocated = given.lines !== false && wantsLines(assessed);
  if (!made || build.language !== "c++" || !assessed.finding || !(isLocated || wantsFix))
    return assessed;

  const { parserFiles } = given;
  const options = {
    ...given,
    onProgress,
    parserFiles: typeof parserFiles === "function" ? await parserFiles() : parserFiles,
  };
  return withinBudget({ ...build, made }, options, async (budget) => {
    let opened: Promise<Specimen> | undefined;
    const open = (): Promise<Specimen> => (opened ??= specimenOf(budget, assessed, options));
    let report = assessed;
    let listing: Listing | undefined;

    if (isLocated) {
      given.onProgress?.({ stage: "lines" });
      try {
        // One draft then serves both stages. If the listing fails, the search will say why.
        if (wantsFix && report.bill)
          listing = await listingOf(await open(), report, ledgerFor).catch(() => undefined);
        report = await locate(await open(), report, listing && draftableIn(listing));
      } catch (error) {
        const reason = reasonFor(error, options);
        const message = bottleneckWords.noLines(reason.message);
        report = withNote(report, { ...reason, code: "no-lines", message });
      }
      await onReport?.(report);
    }
    if (wantsFix) {
      const { fix, note } = await open().then(
        (specimen) => mend(specimen, report, ledgerFor, listing),
        (error) => notSought(reasonFor(error, options)),
      );
      report = withNote({ ...report, fix }, note);
      await onReport?.(report);
    }
    return report;
  });
}
