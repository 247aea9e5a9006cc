import { SUBTASKS } from "../../core/campaign/subtasks.ts";
import { counted } from "../../core/wording/english.ts";
import { verdictWords } from "../../core/wording/index.ts";
import type { Report, SubtaskResult } from "../../judge/index.ts";
import { isWorthReading, statesOf } from "../../judge/report.ts";
import { judgeWords } from "../../judge/wording/index.ts";
import { abridged, describeFinding, describeNote, paragraphs, quoted } from "./finding.ts";
import { describeTable } from "./table.ts";

/** The start of a report, which is known before any line is: the subtasks, the score and the diagnostics. */
export function describeScore({ score, outOf, subtasks, finding, diagnostics }: Report): string {
  const marks = diagnostics.map(({ line, message }) => `Line ${line}: ${message}`).join("\n");
  if (finding?.input === "")
    return paragraphs(`Score: 0 of ${outOf}. ${verdictWords[finding.verdict]}.`, marks);
  const heading = ["subtask", "constraint", "verdict", "points", "slowest", "memory"];
  return paragraphs(
    describeTable([heading, ...subtasks.map(rowOf)], [1, 2]),
    `Score: ${score} of ${outOf}. ${judgeWords.estimate}`,
    marks,
  );
}

/** The rest: the finding and any notes. */
export function describeDetails(report: Report): string {
  return paragraphs(
    describeInput(report),
    describeFinding(report),
    ...report.notes.map(describeNote),
  );
}

function rowOf({ subtask, points, verdict, seconds, megabytes }: SubtaskResult): string[] {
  return [
    `${subtask}`,
    SUBTASKS[subtask - 1].rule,
    verdictWords[verdict],
    `${verdict === "accepted" ? points : 0}/${points}`,
    seconds === null ? "-" : `${seconds.toFixed(2)} s`,
    megabytes === null ? "-" : `${Math.ceil(megabytes)} MB`,
  ];
}

export function describeSize({ finding, bill, bottleneck }: Report): string {
  const isShrunk = !finding?.isUnsteady && finding?.verdict !== "time-out" && !bottleneck;
  const which = bill
    ? "A small failing input"
    : isShrunk
      ? "The smallest failing input found"
      : "The failing input";
  return `${which} has ${counted(statesOf(finding), "state")}`;
}

function describeInput(report: Report): string | undefined {
  const input = report.finding?.input;
  if (!input) return undefined;
  if (!isWorthReading(report)) return `${describeSize(report)}; --save FILE keeps it.`;
  const advice = abridged(input) === input ? "" : "; --save FILE keeps all of it";
  return `${describeSize(report)}${advice}:\n${quoted(abridged(input))}`;
}
