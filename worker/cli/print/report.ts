import { SAMPLES } from "../../core/campaign/examples.ts";
import { excerpt } from "../../core/campaign/fault.ts";
import { SUBTASKS } from "../../core/campaign/subtasks.ts";
import { CHECKPOINT_CODES } from "../../core/cases/checkpoints.ts";
import { parse, solve } from "../../core/index.ts";
import { counted, shortHours } from "../../core/wording/english.ts";
import { verdictWords } from "../../core/wording/index.ts";
import type { Report, SubtaskResult } from "../../judge/index.ts";
import {
  failedSamples,
  isUnjudged,
  isWorthReading,
  qualifies,
  statesOf,
} from "../../judge/view.ts";
import { adviceWords, checkpointWords, judgeWords } from "../../judge/wording/index.ts";
import { describeAdvice, type Listing } from "./advice.ts";
import {
  abridged,
  describeAsSum,
  describeFinding,
  describeNote,
  paragraphs,
  quoted,
} from "./finding.ts";
import { describeTable } from "./table.ts";

/** With the lines of the score and the checkpoints, and the blank one after them, that makes 30. */
const SCREEN_LINES = 27;
const QUOTED_LINES = 6;

/** The first lines of a report, which are known before the advice is. */
export function describeScore(report: Report): string {
  const { score, outOf, finding } = report;
  if (isUnjudged(report)) return "The program could not be judged here.";
  const remark = finding?.input === "" ? `${verdictWords[finding.verdict]}.` : judgeWords.estimate;
  const failed = failedSamples(report);
  const passesAll = finding && report.samples.length === SAMPLES.length;
  const samples = failed[0]
    ? adviceWords.failsSamples(failed)
    : passesAll
      ? adviceWords.passesSamples
      : "";
  const lines = [
    `Score: ${score} of ${outOf}. ${remark}`,
    judgeWords.joined([describeCheckpoints(report), samples]),
  ];
  return lines.filter(Boolean).join("\n");
}

export function describeCheckpoints({ checkpoints }: Pick<Report, "checkpoints">): string {
  if (checkpoints.length === 0) return "";
  const failed = checkpoints.filter(({ isPassed }) => !isPassed);
  const count = checkpointWords.count(checkpoints.length - failed.length, CHECKPOINT_CODES.length);
  const first =
    failed[0] && ` The first to fail is "${checkpointWords.rules[failed[0].code].name}".`;
  return `Checkpoints: ${count}.${first ?? ""}`;
}

/** The rest: the advice, and as much of what bears on it as fits a screen. */
export function describeBriefly(
  report: Report,
  listing: Listing | undefined,
  hints: string[],
): string {
  const { advice, notes, diagnostics } = report;
  const lead = advice ? describeAdvice(advice, listing).join("\n") : "";
  const [table, last] = [describeSubtasks(report), hints.join(" ")];
  const remarks = [
    ...(advice ? [] : diagnostics.map(({ line, message }) => `Line ${line}: ${message}`)),
    ...notes
      .filter((note) => !advice || qualifies(note))
      .map(
        ({ message, errors }) =>
          `Note: ${message}${errors ? `\n${quoted(errors.split("\n")[0])}` : ""}`,
      ),
  ];
  const fits = (text: string): boolean => text.split("\n").length <= SCREEN_LINES;
  const withAll = (evidence: string, count: number): string =>
    paragraphs(
      lead,
      evidence,
      table,
      [...remarks.slice(0, count), last].filter(Boolean).join("\n"),
    );
  const counts = [...remarks.keys(), remarks.length].reverse();
  const choices = counts.flatMap((count) =>
    [...evidenceFor(report), ""].map((evidence) => withAll(evidence, count)),
  );
  return choices.find(fits) ?? withAll("", 0);
}

/** What the advice rests on, in ever shorter forms. */
function evidenceFor(report: Report): string[] {
  const { finding, advice } = report;
  if (!finding || isUnjudged(report)) return [];
  const { input, output, expected, errors, verdict } = finding;
  const said = errors.split("\n");
  if (input === "")
    return advice?.code === "compile-error" && errors
      ? [quoted(said.slice(0, QUOTED_LINES).join("\n"))]
      : [];
  const bySize = `${describeSize(report)}; --save FILE keeps it.`;
  if (!isWorthReading(report) || statesOf(finding) > 12) return [bySize];

  const printed = output.trim() === "" ? "nothing" : excerpt(output.trim());
  const outcome = [
    `Your program prints ${printed}. The right answer is ${shortHours(Number(expected))}.`,
    ...(verdict === "wrong-answer"
      ? [`The best plan is ${describeAsSum(solve(parse(input)))}`]
      : []),
    ...(verdict === "crash" && errors
      ? [`Its last words were:${quoted(said[said.length - 1]).slice(1)}`]
      : []),
  ];
  const inOneLine = `  ${input.trim().replaceAll("\n", "   ")}`;
  return [quoted(input), inOneLine].map((shown) =>
    [`${describeSize(report)}:`, shown, ...outcome].join("\n"),
  );
}

/** All that is known, for --verbose. */
export function describeFully(report: Report, listing?: Listing): string {
  const { advice, diagnostics, notes, finding } = report;
  const input =
    finding?.input && isWorthReading(report)
      ? `:\n${quoted(abridged(finding.input))}`
      : "; --save FILE keeps it.";
  return paragraphs(
    advice && describeAdvice(advice, listing).join("\n"),
    describeSubtasks(report),
    diagnostics.map(({ line, message }) => `Line ${line}: ${message}`).join("\n"),
    finding?.input && describeSize(report) + input,
    describeFinding(report),
    ...notes.map(describeNote),
  );
}

function describeSubtasks({ subtasks, finding }: Report): string {
  const heading = ["subtask", "constraint", "verdict", "points", "slowest", "memory"];
  return finding?.input === "" ? "" : describeTable([heading, ...subtasks.map(rowOf)], [1, 2]);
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

export function describeSize({ finding, bill, bottleneck, notes }: Report): string {
  const isOnlyKind = notes.every(({ code }) => code !== "other-failure");
  const isShrunk =
    isOnlyKind && !finding?.isUnsteady && finding?.verdict !== "time-out" && !bottleneck;
  const which =
    bill || finding?.checkpoint || finding?.sample
      ? "A small failing input"
      : isShrunk
        ? "The smallest failing input found"
        : "The failing input";
  return `${which} has ${counted(statesOf(finding), "state")}`;
}
