// From all the evidence to one next step. The first rule that applies gives it.
import { explainsError } from "../cpp/diagnostics/diagnose.ts";
import {
  type Advice,
  type CauseCode,
  type DiagnosticCode,
  type Lesson,
  type Report,
  statesOf,
} from "../report.ts";
import { judgeWords, adviceWords as words } from "../wording/index.ts";
import { checkpoint } from "./checkpoint.ts";
import { firstUnlearnt, LESSONS_ON } from "./lessons.ts";
import {
  endsAtSubtask,
  onlyWhenLarge,
  outgrownTable,
  subsets,
  tooLarge,
  tooSlow,
} from "./limits.ts";
import { diagnosticOf, type Evidence, type Rule, type Step, stepOf } from "./rule.ts";

const RULES: Rule[] = [
  compilerAtFault,
  provenFix,
  compileError,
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
  checkpoint,
  brokenRule,
  worsePlan,
];

/** The one thing to do next, or null if every subtask is won. */
export function adviceOn(report: Report): Advice | null {
  const { finding } = report;
  if (!finding) return null;
  const step = firstStep({ ...report, finding });
  const { code, help = "", line = null, lessons = [] } = step;
  const aim = finding.target ? words.target(finding.target) : "";
  const problem = judgeWords.joined([aim, ...step.problem.map((sentence) => sentence ?? "")]);
  return {
    code,
    line,
    lesson: step.lesson ?? firstUnlearnt(lessons, report),
    message: judgeWords.joined([problem, help]),
    title: step.title ?? words.titles[code],
    problem,
    help,
  };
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

function provenFix(evidence: Evidence): Step | undefined {
  const { fix, finding, diagnostics, bottleneck, outOf } = evidence;
  if (!fix) return undefined;
  const [{ line }] = fix.edits;
  const isWhole = fix.score === outOf;
  // Most causes are only what a slip looks like from outside. One of printing is the slip itself.
  const lessons = (isWhole && finding.cause && LESSONS_ON[finding.cause.code]) || [];
  const cause = lessons.includes("printing") && fix.kinds.length === 1 ? finding.cause : null;
  const error = compileError(evidence);
  const seen = diagnostics.find((each) => each.line === line);
  const code = isWhole ? "fix" : "partial-fix";
  const said = [
    error &&
      (!error.line || error.line === line
        ? error.problem[0]
        : judgeWords.joined([words.errorOn(error.line), `${error.problem[0]}`])),
    seen?.message,
    cause?.message,
    bottleneck?.kind === "endless" && bottleneck.message,
  ].find(Boolean);
  return {
    code,
    title: seen && `${words.titles[seen.code]}; ${words.titles[code]}`,
    problem: [said || (isWhole ? words.nearlyRight : ""), isWhole ? "" : words.partlyMendable],
    help: fix.message,
    line,
    lessons: cause ? lessons : [],
  };
}

function compileError({ finding, diagnostics }: Evidence): Step | undefined {
  if (finding.verdict !== "compile-error") return undefined;
  const explaining = diagnostics.find((each) => explainsError([each]));
  const first = diagnostics.find(({ code }) => code === "compile-error" || code === "encoding");
  return stepOf(explaining ?? first) ?? { code: "compile-error", problem: [finding.detail] };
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
    lessons: LESSONS_ON[cause.code],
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
  return { code: "endless", problem: [bottleneck.message], help, line: bottleneck.line };
}

function crash({ finding, checkpoints = [] }: Evidence): Step | undefined {
  const { verdict, detail, crash, line } = finding;
  if (verdict !== "crash") return undefined;
  const isTooDeep = crash?.term === "RecursionError";
  const help = isTooDeep ? words.pythonDepth : words.crashes[crash?.kind ?? "other"];
  // One that is stopped on every input may not have got as far as reading it.
  const failsAll = checkpoints[0] && !checkpoints.some(({ isPassed }) => isPassed);
  const layout = failsAll && crash?.kind === "exception" && !isTooDeep ? words.layout : "";
  return {
    code: "crash",
    problem: [detail, line ? words.happensOn(line) : "", layout],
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

function brokenRule({ bill }: Evidence): Step | undefined {
  // An output with no hours in it comes from no plan at all.
  if (!bill?.items[0] || bill.isLegal) return undefined;
  const lines = new Set(bill.items.filter(({ isAtFault }) => isAtFault).map(({ line }) => line));
  return {
    code: "broken-rule",
    problem: [words.breaksRule, bill.message],
    help: words.traceSum,
    line: lines.size === 1 ? [...lines][0] : null,
    lessons: LESSONS_ON[bill.flaw.code],
  };
}

/** The program may not try the faster plan, or misprice it, or drop it too soon. None of these is claimed. */
function worsePlan({ bill, checkpoints = [] }: Evidence): Step | undefined {
  if (!bill?.isLegal) return undefined;
  const knowsRules = checkpoints[0] && checkpoints.every(({ isPassed }) => isPassed);
  const lessons: Lesson[] = knowsRules ? ["choosing"] : [];
  return { code: "worse-plan", problem: [words.worsePlan], help: words.comparePlans, lessons };
}

function unknown({ finding }: Evidence): Step {
  return { code: "unknown", problem: [words.unknown(statesOf(finding))], help: words.workByHand };
}
