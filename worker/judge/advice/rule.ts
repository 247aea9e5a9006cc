import type { Advice, Diagnostic, DiagnosticCode, Finding, Lesson, Report } from "../report.ts";

/** The report on a program that fails. */
export type Evidence = Report & { finding: Finding };

export interface Step extends Pick<Advice, "code"> {
  /** Sentences. Those that are empty are left out. */
  problem: (string | undefined)[];
  help?: string;
  line?: number | null;
  /** The first is linked whose subtask is not won. */
  lessons?: Lesson[];
  /** Is linked whatever is won. */
  lesson?: Lesson;
  /** By default, that of the code. */
  title?: string;
}

/** Gives nothing unless its evidence is there. */
export type Rule = (evidence: Evidence) => Step | undefined;

export const diagnosticOf = (
  { diagnostics }: Report,
  ...codes: DiagnosticCode[]
): Diagnostic | undefined => diagnostics.find(({ code }) => codes.includes(code));

/** A diagnostic says what is wrong and what to do by itself. */
export const stepOf = (diagnostic?: Diagnostic): Step | undefined =>
  diagnostic && { code: diagnostic.code, problem: [diagnostic.message], line: diagnostic.line };
