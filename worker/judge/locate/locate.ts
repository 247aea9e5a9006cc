// Gives a C++ program's failure its lines, by building it again with a probe in it.
import { parse } from "../../core/campaign/reader/parse.ts";
import { generate } from "../../core/cases/generate.ts";
import { bottleneckOf, TINY } from "../explain/growth/bottleneck.ts";
import type { Specimen } from "../instrument/specimen.ts";
import type { Switch } from "../instrument/switch.ts";
import { type Bottleneck, nextSizeOf, type Report, statesOf } from "../report.ts";
import { DEFAULT_SECONDS } from "../run.ts";
import { bottleneckWords } from "../wording/index.ts";
import { placeBill, voteLineOf } from "./bill.ts";
import { mayHaveOutgrown, placeCrash } from "./crash.ts";
import { placeHang } from "./endless.ts";
import { placeMemory } from "./memory.ts";
import type { Scene } from "./scene.ts";
import { placeTime } from "./time.ts";
import { workOf } from "./work.ts";

/** Any number of its states can be recruited, won or skipped, so no method has it easy. */
const DEMANDING = { shape: "uniform", n: 100, k: 75, seed: 1 } as const;

const hasCrashed = ({ finding }: Report): boolean =>
  finding?.verdict === "crash" && finding.crash?.kind !== "exit";

/** Whether a report has anything that a line could be found for. */
export function wantsLines(report: Report): boolean {
  const { bill, bottleneck, finding, diagnostics } = report;
  if (bill?.items[0] || bottleneck) return true;
  if (diagnostics.some(({ code }) => code === "subsets")) return false;
  return !finding?.cause && (hasCrashed(report) || statesOf(finding) > TINY);
}

/** The report, with each line that is certain. */
export async function locate(
  specimen: Specimen,
  report: Report,
  alongside: Switch[] = [],
): Promise<Report> {
  const { finding, bill, bottleneck } = report;
  if (!finding) return report;
  const seconds = bottleneck?.limit ?? specimen.options.timeout ?? DEFAULT_SECONDS;
  const scene = { ...specimen, finding, seconds };
  if (bill) {
    const placed = await placeBill(scene, bill, alongside);
    const line = finding.cause?.code === "early-vote" ? voteLineOf(placed, scene) : undefined;
    return { ...report, bill: placed, finding: line ? { ...finding, line } : finding };
  }
  if (bottleneck?.kind === "time")
    return { ...report, ...(await slowness(scene, report, bottleneck)) };
  if (bottleneck?.kind === "endless")
    return { ...report, bottleneck: await placeHang(scene, bottleneck) };
  if (bottleneck) return { ...report, bottleneck: await placeMemory(scene, bottleneck) };
  return { ...report, ...(await breakdown(scene, report)) };
}

async function slowness(scene: Scene, report: Report, known: Bottleneck): Promise<Partial<Report>> {
  const largest = known.isExponential
    ? 0
    : (known.times.findLast(({ seconds }) => seconds < scene.seconds / 3)?.n ?? 0);
  const [bottleneck, work] = await Promise.all([
    placeTime(scene, known),
    workOf(scene, parse(scene.finding.input), largest, nextSizeOf(report)),
  ]);
  if (!work?.exponent) return { bottleneck, work };
  const { exponent } = work;
  const sentences = { ...bottleneck.sentences, next: bottleneckWords.power(exponent) };
  return { bottleneck: bottleneckOf("time", sentences, { ...bottleneck, exponent }), work };
}

/** A crash, or any failure of an input that a table may be too small for. */
async function breakdown(scene: Scene, report: Report): Promise<Partial<Report>> {
  const early = mayHaveOutgrown(scene) ? await placeCrash(scene) : undefined;
  if (early?.outgrown) {
    const largest = Math.min(DEMANDING.n, early.outgrown.size - 3);
    const work = await workOf(scene, generate(DEMANDING), largest, nextSizeOf(report));
    return { finding: { ...scene.finding, ...early }, work };
  }
  if (!hasCrashed(report)) return {};
  const bottleneck = await placeMemory(scene, null);
  return bottleneck
    ? { bottleneck }
    : { finding: { ...scene.finding, ...(early ?? (await placeCrash(scene))) } };
}
