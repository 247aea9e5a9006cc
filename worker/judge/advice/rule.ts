import type { Advice, Diagnostic, DiagnosticCode, Finding, Lesson, Report } from "../report.ts";

import type { Method } from "./lessons.ts";

/** The report on a program that fails. */
export type Evidence = Report & { finding: Finding };

export interface Step extends Pick<Advice, "code"> {
  /** Sentences. Those that are empty are left out. */
  problem: (string | undefined)[];
  help?: string;
  line?: number | null;
  /** Whether the first sentence speaks of that line without naming it. */
  isOfLine?: boolean;
  lesson?: Lesson | null;
  /** The method to go on with, where the program's own is wrong or at its end. */
  next?: Method;
  /** By default, the code. */
  mistake?: string;
  /** By default, that of the code. */
  title?: string;
  /** By default, the title as a sentence. */
  headline?: string;
}

/** Gives nothing unless its evidence is there. */
export type Rule = (evidence: Evidence) => Step | undefined;

export const diagnosticOf = (
  { diagnostics }: Report,
  ...codes: DiagnosticCode[]
): Diagnostic | undefined => diagnostics.find(({ code }) => codes.includes(code));

/** A diagnostic says what is wrong and what to do by itself. */
export const stepOf = (diagnostic?: Diagnostic): Step | undefined =>
  diagnostic && {
    code: diagnostic.code,
    problem: [diagnostic.message],
    line: diagnostic.line,
    isOfLine: true,
  };
