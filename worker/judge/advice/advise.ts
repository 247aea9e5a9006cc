// From all the evidence to one next step. The first rule that applies gives it.
import { explainsError } from "../cpp/diagnostics/diagnose.ts";
import { errorsIn } from "../cpp/messages/complaints.ts";
import {
  type Advice,
  type CauseCode,
  type DiagnosticCode,
  type Report,
  statesOf,
  wonIn,
} from "../report.ts";
import { judgeWords, adviceWords as words } from "../wording/index.ts";
import { withFix } from "./fix.ts";
import { isForFirstSubtasks, TEACHING_OF, wayOn } from "./lessons.ts";
import {
  endsAtSubtask,
  onlyWhenLarge,
  outgrownTable,
  subsets,
  tooLarge,
  tooSlow,
} from "./limits.ts";
import { diagnosticOf, type Evidence, type Rule, type Step, stepOf } from "./rule.ts";
import { poorChoice, wrongPrice } from "./wrong-answer.ts";

const RULES: Rule[] = [
  compilerAtFault,
  compileError,
  firstSubtasks,
  confirmedCause,
  subsets,
  outgrownTable,
  slipInText,
  endless,
  tooSlow,
  tooLarge,
  endsAtSubtask,
  crash,
  unsteady,
  onlyWhenLarge,
  badOutput,
  poorChoice,
  wrongPrice,
];

/** The one thing to do next, or null if every subtask is won. */
export function adviceOn(report: Report): Advice | null {
  const { finding } = report;
  if (!finding) return null;
  const evidence = { ...report, finding };
  const step = withFix(firstStep(evidence), evidence);
  const { code, mistake = code, title = words.titles[code], line = null } = step;
  const { headline = words.asSentence(title), lesson = step.next ?? null } = step;
  const aim = finding.target ? words.target(finding.target) : "";
  const problem = judgeWords.joined([headline, aim, ...step.problem.map((each) => each ?? "")]);
  const help = judgeWords.joined([step.help ?? "", step.next ? wayOn(step.next, report) : ""]);
  const message = judgeWords.joined([problem, help]);
  return { code, mistake, line, lesson, message, title, headline, problem, help };
}

export const advised = (report: Report): Report => ({ ...report, advice: adviceOn(report) });

function firstStep(evidence: Evidence): Step {
  for (const rule of RULES) {
    const step = rule(evidence);
    if (step) return step;
  }
  return unknown(evidence);
}

function compilerAtFault(evidence: Evidence): Step | undefined {
  return stepOf(diagnosticOf(evidence, "old-compiler", "stand-in"));
}

function compileError({ finding, diagnostics }: Evidence): Step | undefined {
  if (finding.verdict !== "compile-error") return undefined;
  const explaining = diagnostics.find((each) => explainsError([each]));
  const first = diagnostics.find(({ code }) => code === "compile-error" || code === "encoding");
  // The linker names no line, so there is no diagnostic.
  const mistake = errorsIn(finding.errors)[0]?.kind === "no-main" ? "no-main" : "compile-error";
  const title = words.titles[mistake];
  return stepOf(explaining ?? first) ?? { code: "compile-error", mistake, title, problem: [] };
}

/** A program that has won what it was written for needs no blame, but the next subtask. */
function firstSubtasks(evidence: Evidence): Step | undefined {
  if (!isForFirstSubtasks(evidence)) return undefined;
  const { finding, bill, subtasks } = evidence;
  const won = wonIn(subtasks).length;
  const next = won === 1 ? "order" : "subsets";
  const { code, message } = finding.cause ?? {};
  const isKnown = isOfModel(code);
  return {
    code: isKnown ? code : "partial",
    title: isKnown ? undefined : words.onlyFirst(won),
    headline: words.asSentence(words.onlyFirst(won)),
    problem: [words.beyondFirst[won - 1], isKnown ? message : bill?.items[0] && bill.message],
    lesson: next,
    next,
  };
}

/** The other causes only describe the output. */
const isOfModel = (code?: string): code is keyof typeof words.helps =>
  !!code && code in words.helps;

/** The diagnostic that gives a cause its line. */
const SHOWN_BY: Partial<Record<CauseCode, DiagnosticCode>> = {
  memset: "memset",
  "small-infinity": "memset",
  freopen: "freopen",
  "test-count": "test-count",
};

function confirmedCause(evidence: Evidence): Step | undefined {
  const { cause, line } = evidence.finding;
  if (!cause || !isOfModel(cause.code)) return undefined;
  const shownBy = SHOWN_BY[cause.code];
  return {
    code: cause.code,
    problem: [cause.message],
    help: words.helps[cause.code],
    line: line ?? (shownBy && diagnosticOf(evidence, shownBy)?.line),
    ...TEACHING_OF[cause.code],
  };
}

function slipInText(evidence: Evidence): Step | undefined {
  const { finding, bill, bottleneck } = evidence;
  if (bottleneck && bottleneck.kind !== "endless") return undefined;
  const sure = diagnosticOf(
    evidence,
    "mixed-streams",
    "prompt",
    "yen-sign",
    "format",
    "memset",
    "comment",
  );
  // An output that adds up to a bill was not spoilt by chance.
  const risky =
    !bill &&
    !finding.line &&
    diagnosticOf(evidence, "no-return", "no-value", "undefined-behaviour");
  return stepOf(sure ?? (risky || undefined));
}

function endless({ bottleneck }: Evidence): Step | undefined {
  if (bottleneck?.kind !== "endless") return undefined;
  const help = bottleneck.culprit === "recursion" ? words.baseCase : words.loopEnd;
  const { what, where, next } = bottleneck.sentences;
  return { code: "endless", headline: what, problem: [next, where], help, line: bottleneck.line };
}

function crash({ finding, checkpoints }: Evidence): Step | undefined {
  const { verdict, detail, crash, line } = finding;
  if (verdict !== "crash") return undefined;
  const isTooDeep = crash?.term === "RecursionError";
  const help = isTooDeep ? words.pythonDepth : words.crashes[crash?.kind ?? "other"];
  // One that is stopped on every input may not have got as far as reading it.
  const failsAll = checkpoints[0] && !checkpoints.some(({ isPassed }) => isPassed);
  const layout = failsAll && crash?.kind === "exception" && !isTooDeep ? words.layout : "";
  return {
    code: "crash",
    headline: detail,
    problem: [line ? words.happensOn(line) : "", layout],
    help,
    line,
  };
}

function unsteady({ finding }: Evidence): Step | undefined {
  return finding.isUnsteady ? { code: "unsteady", problem: [finding.detail] } : undefined;
}

function badOutput({ finding: { verdict, detail } }: Evidence): Step | undefined {
  return verdict === "format-error" || verdict === "flood"
    ? { code: "output", problem: [detail] }
    : undefined;
}

function unknown({ finding }: Evidence): Step {
  return {
    code: "unknown",
    headline: words.unknown(statesOf(finding)),
    problem: [],
    help: words.workByHand,
  };
}
