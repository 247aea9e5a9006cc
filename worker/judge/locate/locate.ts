// Gives a C++ program's bill or bottleneck its lines, by building it again with a probe in it.
import type { Specimen } from "../instrument/specimen.ts";
import type { Switch } from "../instrument/switch.ts";
import type { Report } from "../report.ts";
import { DEFAULT_SECONDS } from "../run.ts";
import { placeBill } from "./bill.ts";
import { placeHang } from "./endless.ts";
import { placeMemory } from "./memory.ts";
import { placeTime } from "./time.ts";

/** Whether a report has anything that a line could be found for. */
export const wantsLines = ({ bill, bottleneck, finding }: Report): boolean =>
  !!bill?.items[0] ||
  !!bottleneck ||
  (finding?.verdict === "crash" && !finding.cause && finding.crash?.kind !== "exit");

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
  if (bill) return { ...report, bill: await placeBill(scene, bill, alongside) };
  if (bottleneck?.kind === "time")
    return { ...report, bottleneck: await placeTime(scene, bottleneck) };
  if (bottleneck?.kind === "endless")
    return { ...report, bottleneck: await placeHang(scene, bottleneck) };
  return { ...report, bottleneck: await placeMemory(scene, bottleneck) };
}
