import type { DiagnosticCode, Finding } from "../../report.ts";
import type { Build } from "../build.ts";
import type { Complaint } from "../messages/complaints.ts";
import type { Token } from "../tokens.ts";

/** What is known of a program. Its finding may keep a check quiet, but gives it nothing to say. */
export interface Facts extends Pick<Build, "source" | "language" | "messages" | "compiler"> {
  tokens: Token[];
  /** The tokens that the compiler proper reads. */
  code: Token[];
  /** The same, with the macros unfolded. */
  unfolded: Token[];
  complaints: Complaint[];
  /** Of a program that does not compile. */
  firstError?: Complaint;
  finding: Finding | null;
  /** The lines at which a run reopened a standard stream. */
  reopened: number[];
}

export interface Sighting {
  line: number;
  message: string;
  /** The variable, function or header that it is about. */
  name?: string;
}

/** One kind of diagnostic. */
export interface Check {
  code: DiagnosticCode;
  /** By default, C and C++. */
  languages?: Build["language"][];
  /** Whether the compiler's own error is only the effect of what this finds. */
  explainsError?: boolean;
  find: (facts: Facts) => Sighting[];
}
