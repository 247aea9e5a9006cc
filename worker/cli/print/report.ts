import { SUBTASKS } from "../../core/campaign/subtasks.ts";
import type { Finding, Report, SubtaskResult } from "../../core/index.ts";
import { counted } from "../../core/wording/english.ts";
import { judgeWords, verdictWords } from "../../core/wording/index.ts";
import { abridged, describeFinding, describeNote, paragraphs, quoted } from "./finding.ts";
import { describeTable } from "./table.ts";

/** A report for a person: the subtasks, the score, the finding and any notes. */
export function describeReport(report: Report): string {
  const { score, outOf, subtasks, finding, notes, diagnostics } = report;
  const marks = diagnostics.map(({ line, message }) => `Line ${line}: ${message}`).join("\n");
  if (finding?.input === "") {
    return paragraphs(
      `Score: 0 of ${outOf}. ${verdictWords[finding.verdict]}.`,
      marks,
      describeFinding(finding),
      ...notes.map(describeNote),
    );
  }
  const heading = ["subtask", "constraint", "verdict", "points", "slowest", "memory"];
  return paragraphs(
    describeTable([heading, ...subtasks.map(rowOf)], [1, 2]),
    `Score: ${score} of ${outOf}. ${judgeWords.estimate}`,
    marks,
    finding && describeInput(finding),
    finding && describeFinding(finding),
    ...notes.map(describeNote),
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

export function describeSize({ input, verdict, isUnsteady }: Finding): string {
  const which =
    isUnsteady || verdict === "time-out" ? "The failing input" : "The smallest failing input found";
  return `${which} has ${counted(Number.parseInt(input, 10), "state")}`;
}

function describeInput(finding: Finding): string {
  const shown = abridged(finding.input);
  const advice = shown === finding.input ? "" : "; --save FILE keeps all of it";
  return `${describeSize(finding)}${advice}:\n${quoted(shown)}`;
}
