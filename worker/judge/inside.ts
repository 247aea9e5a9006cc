// The stages that look inside a failing C++ program: its lines, and then a fix.
import { withinBudget } from "./budget.ts";
import type { Build } from "./cpp/build.ts";
import { reasonFor, type Specimen, specimenOf } from "./instrument/specimen.ts";
import { locate, wantsLines } from "./locate/locate.ts";
import { draftableEdits, type Ledgers, mend, notSought } from "./mend/mend.ts";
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
  /** Is told what became of each edit. */
  ledgerFor?: Ledgers;
}

export async function lookInside(
  build: Build,
  assessed: Report,
  options: InsideOptions,
): Promise<Report> {
  const { made } = build;
  const { fix: wantsFix = true, onProgress, onReport, ledgerFor } = options;
  const isLocated = options.lines !== false && wantsLines(assessed);
  if (!made || build.language !== "c++" || !assessed.finding || !(isLocated || wantsFix))
    return assessed;

  return withinBudget({ ...build, made }, options, async (budget) => {
    let opened: Promise<Specimen> | undefined;
    const open = (): Promise<Specimen> => (opened ??= specimenOf(budget, assessed, options));
    let report = assessed;

    if (isLocated) {
      onProgress?.({ stage: "lines" });
      try {
        const alongside = wantsFix && report.bill ? await draftableEdits(await open(), report) : [];
        report = await locate(await open(), report, alongside);
      } catch (error) {
        const reason = reasonFor(error, options);
        const message = bottleneckWords.noLines(reason.message);
        report = withNote(report, { ...reason, code: "no-lines", message });
      }
      await onReport?.(report);
    }
    if (wantsFix) {
      const { fix, note } = await open().then(
        (specimen) => mend(specimen, report, ledgerFor),
        (error) => notSought(reasonFor(error, options)),
      );
      report = withNote({ ...report, fix }, note);
      await onReport?.(report);
    }
    return report;
  });
}
