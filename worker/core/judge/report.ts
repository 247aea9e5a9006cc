import { SUBTASKS } from "../campaign/subtasks.ts";
import type { Solution } from "../solver/solution.ts";
import { judgeWords, type verdictWords } from "../wording/index.ts";

export type Verdict = keyof typeof verdictWords;

/** Something said of a program: a fixed code, and its wording. */
export interface Remark {
  code: string;
  message: string;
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

/** The smallest failure found. For a compile error, the input and both outputs are empty. */
export interface Finding {
  verdict: Verdict;
  input: string;
  output: string;
  expected: string;
  /** What went wrong on this input, in a sentence. */
  detail: string;
  /** The telling part of standard error, or the compiler's messages. */
  errors: string;
  /** A mistake that accounts for every run. */
  cause: Remark | null;
  /** What the failing runs share, where no cause is known. */
  common: Remark[];
  /** A plan that takes the time that was printed, and whether it is known to be the program's. */
  plan: { solution: Solution; isOwn: boolean } | null;
  /** Whether this one input gave different results. */
  isUnsteady: boolean;
  /** The smallest case that failed in scoring, counted from 1. */
  origin: { name: string; number: number } | null;
}

/** Worth knowing, whatever the score. */
export interface Note extends Remark {
  input?: string;
  /** The program's own words, such as a sanitizer's. */
  errors?: string;
  /** The stack of an exception in our own code. */
  bug?: string;
}

/** What the source or the compiler shows. It takes no points by itself. */
export interface Diagnostic extends Remark {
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

export interface Report {
  /** An estimate: the contest's own cases are not ours. */
  score: number;
  /** The points of the subtasks judged. */
  outOf: number;
  subtasks: SubtaskResult[];
  finding: Finding | null;
  notes: Note[];
  diagnostics: Diagnostic[];
  fix: Fix | null;
}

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
  return { score, outOf: pointsOf(subtasks), subtasks, finding, notes, diagnostics: [], fix: null };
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
