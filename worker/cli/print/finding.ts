import { excerpt, printable } from "../../core/campaign/fault.ts";
import { type Finding, type Note, parse, solve } from "../../core/index.ts";
import { describePlan } from "./plan.ts";

const SHOWN_OUTPUT = 200;
const SHOWN_LINES = 24;

/** The diagnosis of a failed run, without its input. */
export function describeFinding(finding: Finding): string {
  const { verdict, input, output, expected, detail, errors, cause, common } = finding;
  if (input === "") return paragraphs(detail, errors && quoted(errors));

  const printed = output.replace(/\r?\n$/, "");
  const isCauseNew = cause && !detail.includes(cause.message);
  return paragraphs(
    [
      `Your output: ${printed === "" ? "nothing" : excerpt(printed, SHOWN_OUTPUT)}`,
      verdict === "wrong-answer" && !finding.isUnsteady
        ? detail
        : `${detail} Expected ${expected}.`,
    ].join("\n"),
    isCauseNew && `Cause: ${cause.message}`,
    common.length > 0 &&
      [
        "No known mistake fits. In the cases that were run:",
        ...common.map(({ message }) => `- ${message}`),
      ].join("\n"),
    errors && `From its standard error:\n${quoted(errors)}`,
    `The best plan: ${abridged(describePlan(solve(parse(input))))}`,
  );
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
