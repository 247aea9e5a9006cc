// Gives a C++ program's bill or bottleneck its lines, by building it again with a probe in it.

import { parse } from "../../core/campaign/reader/parse.ts";
import type { Build } from "../cpp/build.ts";
import { harmIn } from "../cpp/harm.ts";
import { billMessage } from "../explain/bill/message.ts";
import { type CompiledBuild, draftOf } from "../instrument/draft.ts";
import type { Program } from "../mend/edit.ts";
import { listEdits, readProgram } from "../mend/list.ts";
import type { FixOptions } from "../mend/options.ts";
import { routed } from "../mend/route.ts";
import type { Bill, Finding, Report } from "../report.ts";
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS } from "../run.ts";
import { bottleneckWords } from "../wording/index.ts";
import { linesOfItems, sharingsIn } from "./bill.ts";
import { placeHang } from "./endless.ts";
import { placeMemory } from "./memory.ts";
import { placeTime } from "./time.ts";

export interface LineOptions extends Pick<FixOptions, "timeout" | "parserFiles" | "signal"> {
  /** Whether `findFix` is to follow on the same build. Then one compile serves both. */
  isSearchNext?: boolean;
}

/** Whether a report has anything that a line could be found for. */
export const wantsLines = ({ bill, bottleneck, finding }: Report): boolean =>
  !!bill?.items[0] ||
  !!bottleneck ||
  (finding?.verdict === "crash" && !finding.cause && !/exit code/.test(finding.detail));

/** The report, with each line that is certain. */
export async function findLines(
  build: Build,
  report: Report,
  options: LineOptions = {},
): Promise<Report> {
  const { made, language, source } = build;
  const { finding, bill, bottleneck: known } = report;
  if (!made || language !== "c++" || !finding || !wantsLines(report)) return report;
  const { signal, timeout = DEFAULT_SECONDS } = options;
  try {
    const program = await readProgram(build, report, options.parserFiles);
    if (bill) {
      // A probe that changes a number is an edit, and no safer than one.
      const isSafe = !harmIn(source.text, made.toolchain);
      return isSafe
        ? {
            ...report,
            bill: await withItemLines(bill, finding, build as CompiledBuild, program, options),
          }
        : report;
    }
    const megabytes = made.toolchain.megabytes ?? DEFAULT_MEGABYTES;
    const scene = {
      build: build as CompiledBuild,
      syntax: program,
      finding,
      known,
      seconds: known?.limit ?? timeout,
      megabytes,
      signal,
    };
    const place =
      known?.kind === "time"
        ? placeTime(scene, known)
        : known?.kind === "endless"
          ? placeHang(scene, known)
          : placeMemory(scene);
    return { ...report, bottleneck: await place };
  } catch (error) {
    signal?.throwIfAborted();
    // That is our bug. The report stands, and carries it for whoever looks.
    const note = {
      code: "no-lines",
      message: bottleneckWords.noLines,
      bug: `${(error as Error).stack ?? error}`,
    };
    return { ...report, notes: [...report.notes, note] };
  }
}

async function withItemLines(
  bill: Bill,
  finding: Finding,
  build: CompiledBuild,
  program: Program,
  options: LineOptions,
): Promise<Bill> {
  const sharings = sharingsIn(program);
  const routes = options.isSearchNext ? routed(listEdits(program), program) : undefined;
  // Where evidence points at an edit, the search will most likely need no draft.
  const edits = routes && !routes.pointed[0] ? routes.drafted : [];
  for (const kind of sharings[0] ? (["checked", "plain"] as const) : []) {
    const draft = await draftOf(build, program, [...sharings, ...edits], {
      draft: kind,
      signal: options.signal,
    });
    if (!draft) break;
    const lines = await linesOfItems(draft, sharings, parse(finding.input), bill.items);
    if (!lines) continue;
    const items = bill.items.map((item, index) => ({ ...item, line: lines[index] }));
    return { ...bill, items, message: billMessage(finding.output, { ...bill, items }) };
  }
  return bill;
}
