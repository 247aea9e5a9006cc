import { excerpt, printable } from "../../core/campaign/fault.ts";
import { parse, type Solution, solve } from "../../core/index.ts";
import { shortHours } from "../../core/wording/english.ts";
import { verdictWords } from "../../core/wording/index.ts";
import type { Note, Report } from "../../judge/index.ts";
import { termOf, traitsWorthShowing } from "../../judge/view.ts";
import { describePlan } from "./plan.ts";

const SHOWN_OUTPUT = 200;
const SHOWN_LINES = 24;

/** What is wrong, in the few lines that matter most. */
function describeMeaning(report: Report): string {
  const { finding, bill, bottleneck } = report;
  const { cause, detail = "" } = finding ?? {};
  const shared = traitsWorthShowing(report);
  return paragraphs(
    cause && !detail.includes(cause.message) && `Cause: ${cause.message}`,
    [bill?.message, bottleneck?.message].filter(Boolean).join("\n"),
    shared.length > 0 &&
      [
        `${bill || bottleneck ? "" : "No known mistake fits. "}In the cases that were run:`,
        ...shared.map(({ message }) => `- ${message}`),
      ].join("\n"),
  );
}

/** The diagnosis of a failed run, without its input. */
export function describeFinding(report: Report): string {
  const { finding, bottleneck } = report;
  if (!finding) return "";
  const { verdict, input, output, expected, errors } = finding;
  const detail = `${verdictWords[verdict]}. ${finding.detail}`;
  if (input === "")
    return paragraphs(bottleneck?.line ? bottleneck.message : detail, errors && quoted(errors));
  if (bottleneck) return paragraphs(detail, describeMeaning(report));

  const printed = output.replace(/\r?\n$/, "");
  return paragraphs(
    [
      `Your output: ${printed === "" ? "nothing" : excerpt(printed, SHOWN_OUTPUT)}`,
      verdict === "wrong-answer" && !finding.isUnsteady
        ? detail
        : `${detail} The right answer is ${shortHours(Number(expected))}.`,
    ].join("\n"),
    describeMeaning(report),
    errors && `From its standard error:\n${quoted(errors)}`,
    `The best plan: ${report.bill ? describeAsSum(solve(parse(input))) : abridged(describePlan(solve(parse(input))))}`,
  );
}

/** A plan in the form of a bill, to be read beside one. */
export function describeAsSum({ plan, hours }: Solution): string {
  const terms = plan.map(({ state, gain, speakers }) =>
    termOf({ state, value: gain === "vote" ? "A" : "B", share: 1 / speakers }),
  );
  return `${terms.join(" + ")} = ${shortHours(hours)}.`;
}

export function describeNote({ message, input, errors }: Note): string {
  const evidence = [
    errors && quoted(errors),
    input && `  on the input\n${quoted(abridged(input))}`,
  ];
  return [`Note: ${message}`, ...evidence.filter(Boolean)].join("\n");
}

export function paragraphs(...texts: (string | false | null | undefined)[]): string {
  return texts.filter(Boolean).join("\n\n");
}

/** Indented, and unable to steer the terminal. */
export function quoted(text: string): string {
  return printable(text.replaceAll("\r\n", "\n").replaceAll("\t", "  ").trimEnd()).replace(
    /^/gm,
    "  ",
  );
}

export function abridged(text: string): string {
  const lines = text.trimEnd().split("\n");
  if (lines.length <= 2 * SHOWN_LINES) return text;
  return `${lines.slice(0, SHOWN_LINES).join("\n")}\n… and ${lines.length - SHOWN_LINES} more lines`;
}
