import { SUBTASKS } from "../core/campaign/subtasks.ts";
import type { CheckpointCode } from "../core/cases/checkpoints.ts";
import type { FormatCode } from "../core/check/numeral.ts";
import type { Solution } from "../core/solver/solution.ts";
import type { Crash } from "./run.ts";
import { type adviceWords, judgeWords, type verdictWords } from "./wording/index.ts";

export type Verdict = keyof typeof verdictWords;

// biome-ignore format: many names a line
export type CauseCode =
  | "greedy" | "sort-key" | "first-k-by-b" | "k-cheapest" | "collaborator-count" | "minus-one"
  | "small-stand-in" | "small-infinity" | "memset" | "integer-division" | "six-digits"
  | "whole-number" | "few-digits" | "every-vote" | "b-after-a" | "counted-twice" | "freopen"
  | "test-count" | "early-vote" | "split-team" | FormatCode;

export type TraitCode = keyof typeof judgeWords.common | "large-n";

// biome-ignore format: many names a line
export type NoteCode =
  | "other-failure" | "largest-passed" | "close-to-limit" | "stretched-limit" | "sanitizer"
  | "memory-unmeasured" | "atcoder-library" | "old-compiler" | "newer-standard" | "no-lines"
  | "no-fix" | "fix-not-sought" | "plain-python";

// biome-ignore format: many names a line
export type DiagnosticCode =
  | "compile-error" | "header" | "name-taken" | "no-main" | "mixed-streams" | "memset"
  | "undefined-behaviour" | "character" | "yen-sign" | "encoding" | "comment" | "no-return"
  | "no-value" | "format" | "prompt" | "freopen" | "test-count" | "stand-in"
  | "pasted" | "visual-studio" | "wrong-language" | "never-defined" | "old-compiler" | "subsets";

// biome-ignore format: many names a line
export type FlawCode =
  | "too-many" | "too-few" | "paid-twice" | "odd-share" | "recruit-speed" | "vote-speed"
  | DifferenceCode;

/** Something said of a program: a fixed code, and its wording. */
export interface Remark<Code extends string = string> {
  code: Code;
  message: string;
}

export interface Cause extends Remark<CauseCode> {
  /** The number that was fitted to the program's answers, such as its infinity. */
  value?: number;
}

export interface SubtaskResult {
  subtask: number;
  /** What the subtask is worth. */
  points: number;
  /** That of its first failing case. */
  verdict: Verdict;
  /** The slowest run and the largest, among its cases that were run. Null if not measured. */
  seconds: number | null;
  megabytes: number | null;
}

export interface CheckpointResult {
  code: CheckpointCode;
  isPassed: boolean;
}

export interface SampleResult {
  /** Its number in the statement. */
  sample: number;
  isPassed: boolean;
}

/** How a legal plan falls short of the best. */
// biome-ignore format: many names a line
export type DifferenceCode =
  | "early-vote" | "recruit-order" | "dearer-vote" | "team-size" | "traded-roles" | "other-recruit";

/** The failure that is shown: a checkpoint, or the smallest found. For a compile error, the input and both outputs are empty. */
export interface Finding {
  verdict: Verdict;
  input: string;
  output: string;
  expected: string;
  /** What went wrong on this input, in a sentence. */
  detail: string;
  /** The telling part of standard error, or the compiler's messages. */
  errors: string;
  /** How it ended, if it crashed and the runner can tell. */
  crash?: Crash;
  /** Where it crashed, or where its cause lies, if that is certain. */
  line?: number;
  /** A table of fixed size that this input steps out of, by its declaration. */
  outgrown?: { name: string; line: number; size: number };
  /** Present if the input is a checkpoint's, with which of its inputs that is, from 0. */
  checkpoint?: CheckpointCode;
  checkpointInput?: number;
  /** Present if the input is a sample of the statement. */
  sample?: number;
  /** Whether the output is the time of no legal plan. The program then prices some plan wrongly. */
  isTimeOfNoPlan?: boolean;
  /** Present if the output is a legal plan's time, as is each wrong output on a small fixed case. No flaw is named if several plans take that time. */
  choice?: { flaw?: Remark<DifferenceCode> };
  /** The one subtask that the program seems to be written for, inside which the input was sought. */
  target?: number;
  /** A mistake that accounts for every run. */
  cause: Cause | null;
  /** What the failing runs share, where no cause is known. */
  common: Remark<TraitCode>[];
  /** The program's own plan: its bill if that is legal, or else the plan of its cause. */
  plan: { solution: Solution } | null;
  /** Whether this one input gave different results. */
  isUnsteady: boolean;
  /** The smallest case that failed in scoring, counted from 1. */
  origin: { name: string; number: number } | null;
}

/** Worth knowing, whatever the score. */
export interface Note extends Remark<NoteCode> {
  input?: string;
  /** The program's own words, such as a sanitizer's. */
  errors?: string;
  /** The stack of an exception in our own code. */
  bug?: string;
  /** Whether the stage ran out of its budget, so that more might have been found. */
  isCutShort?: boolean;
}

/** What the source or the compiler shows. It takes no points by itself. */
export interface Diagnostic extends Remark<DiagnosticCode> {
  line: number;
  /** The variable, function or format that it is about. */
  name?: string;
}

/** A small change that was compiled, judged and found right. */
export interface Fix {
  /** Each with the text of its line, or lines, before and after. */
  edits: { line: number; before: string; after: string }[];
  /** The kinds of slip. */
  kinds: string[];
  /** What to look at, without the change itself. */
  message: string;
  /** The whole mended program. */
  source: string;
  score: number;
}

/** A step of the editorial, by its anchor on `/learn`. */
// biome-ignore format: many names a line
export type Lesson =
  | "alone" | "together" | "order" | "greedy" | "subsets" | "choosing" | "factor" | "prefix"
  | "cubic" | "constant" | "printing";

export interface BillItem {
  /** Counted from 1, in input order. */
  state: number;
  value: "A" | "B";
  share: number;
  /** Where the hours were shared. */
  line: number | null;
  /** Whether it breaks the rule that the bill is told to break. */
  isAtFault: boolean;
}

/** What a wrong program paid for on the finding's input: its output is the sum of these shares. */
export interface Bill {
  items: BillItem[];
  /** Whether it is a plan that the rules allow. */
  isLegal: boolean;
  /** The first rule that it breaks, or how it differs from the best plan. Its message is empty where the cause says the same. */
  flaw: Remark<FlawCode>;
  /** The sum, and then the flaw. */
  message: string;
}

/** Why a program is too slow or too large, or never ends. */
export interface Bottleneck {
  kind: "time" | "memory" | "endless";
  line: number | null;
  /** What stands at that line. */
  culprit: "loop" | "recursion" | "statement" | "array" | "container" | null;
  /** Whether nothing reads what an endless loop works out, so that a compiler may leave it out. */
  isIdle?: boolean;
  /** Whether a container is declared with its size, which no input changes. */
  isFixedSize?: boolean;
  /** The largest size of a table that would fit, if none of its sizes were far above 500. */
  oversize?: number;
  /** For a table of three dimensions, how many nested loops fill it. */
  cubeLoops?: number;
  /** A map or a set that takes most of the time, by its declaration. */
  lookup?: { name: string; line: number };
  /** Whether that line prints to standard error. */
  isPrinting?: boolean;
  /** The power of N, where the counted work shows one. */
  exponent: number | null;
  isExponential: boolean;
  /** The runs that the growth was measured on, and the seconds that were allowed. */
  times: { n: number; seconds: number }[];
  limit: number | null;
  /** The parts of `message`: what is wrong, where, and what follows from it. */
  sentences: { what: string; where?: string; next?: string };
  message: string;
}

/** Turns of loops and calls of recursions. Unlike a time, they depend on neither caches nor load. */
export interface Work {
  /** The power of N that they grow by, if it is clear. */
  exponent: number | null;
  /** The N of the smallest subtask that is lost, and the steps that the counts foretell there. */
  n: number;
  steps: number;
}

export type AdviceCode = keyof typeof adviceWords.titles;

/** The one thing to do next. */
export interface Advice extends Remark<AdviceCode> {
  line: number | null;
  lesson: Lesson | null;
  /** What is wrong, by which a class can be grouped. It is the same with a fix and without. */
  mistake: string;
  /** In a few words. */
  title: string;
  /** The short sentence that `problem` opens with. */
  headline: string;
  /** The parts of `message`: what is wrong, and what to do. The second may be empty. */
  problem: string;
  help: string;
}

export interface Report {
  /** An estimate: the contest's own cases are not ours. */
  score: number;
  /** The points of the subtasks judged. */
  outOf: number;
  /** Null if every subtask is won. */
  advice: Advice | null;
  subtasks: SubtaskResult[];
  /** Those that were run, in teaching order. */
  checkpoints: CheckpointResult[];
  /** The statement's samples, as far as they were run. */
  samples: SampleResult[];
  finding: Finding | null;
  notes: Note[];
  diagnostics: Diagnostic[];
  bill: Bill | null;
  bottleneck: Bottleneck | null;
  work: Work | null;
  fix: Fix | null;
}

/** N of a finding's input, or 0 if there is no input. */
export const statesOf = (finding: Pick<Finding, "input"> | null): number =>
  Number.parseInt(finding?.input || "0", 10);

export const failedSamples = ({ samples }: Report): number[] =>
  samples.filter(({ isPassed }) => !isPassed).map(({ sample }) => sample);

export const wonIn = (subtasks: SubtaskResult[]): number[] =>
  subtasks.filter(({ verdict }) => verdict === "accepted").map(({ subtask }) => subtask);

/** The largest N of the smallest subtask that is not won. */
export const nextSizeOf = ({ subtasks }: Report): number =>
  Math.min(
    ...subtasks
      .filter(({ verdict }) => verdict !== "accepted")
      .map(({ subtask }) => SUBTASKS[subtask - 1].maxStates),
  );

/** Full marks allow N^3, and the smaller subtasks N^4. No tuning fits in so many more steps. */
export const isTooMuch = ({ exponent, n, steps }: Work): boolean =>
  Number(exponent) > (n > 100 ? 3 : 4) || steps > 3e9;

export const withNote = (report: Report, note?: Note): Report =>
  note ? { ...report, notes: [...report.notes, note] } : report;

/** One verdict for the subtask asked for, or for all of them, before any run. */
export function unmeasured(verdict: Verdict, only?: number): SubtaskResult[] {
  return SUBTASKS.filter(({ number }) => number === (only ?? number)).map(({ number, points }) => ({
    subtask: number,
    points,
    verdict,
    seconds: null,
    megabytes: null,
  }));
}

export function reportOf(
  subtasks: SubtaskResult[],
  finding: Finding | null,
  notes: Note[],
): Report {
  const pointsOf = (results: SubtaskResult[]): number =>
    results.reduce((sum, { points }) => sum + points, 0);
  const score = pointsOf(subtasks.filter(({ verdict }) => verdict === "accepted"));
  return {
    score,
    outOf: pointsOf(subtasks),
    advice: null,
    subtasks,
    checkpoints: [],
    samples: [],
    finding,
    notes,
    diagnostics: [],
    bill: null,
    bottleneck: null,
    work: null,
    fix: null,
  };
}

/** The report on a program that could not be built. */
export function unbuiltReport(
  verdict: "compile-error" | "memory",
  errors: string,
  subtask?: number,
): Report {
  const subtasks = unmeasured(verdict, subtask);
  const detail = verdict === "memory" ? judgeWords.staticMemory : judgeWords.notCompiled;
  const blank = {
    input: "",
    output: "",
    expected: "",
    cause: null,
    common: [],
    plan: null,
    origin: null,
  };
  return reportOf(subtasks, { verdict, ...blank, detail, errors, isUnsteady: false }, []);
}

/** What the failures share, less what a bill or a bottleneck says better. */
export function traitsWorthShowing({ finding, bill, bottleneck }: Report): Remark[] {
  const isOutdone = ({ code }: Remark): boolean =>
    !!bottleneck || (!!bill && /^always-|^every-case$/.test(code));
  return finding?.common.filter((trait) => !isOutdone(trait)) ?? [];
}

/** Where only its size matters, nobody needs the failing input's lines. */
export const isWorthReading = ({ bottleneck }: Report): boolean =>
  !bottleneck || bottleneck.kind === "endless";
