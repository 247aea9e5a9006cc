import type { Complaint } from "../cpp/messages/complaints.ts";
import type { Node, NodeType, Syntax } from "../cpp/syntax/index.ts";
import type { Splice } from "../cpp/text.ts";
import type { Change, Switch } from "../instrument/switch.ts";
import type { CauseCode, Diagnostic, DiagnosticCode, Report } from "../report.ts";
import type { fixWords } from "../wording/index.ts";

/** What a fix tells the user to look at. */
export type Kind = keyof typeof fixWords.kinds;

/** How often such a slip is made, and so the order in which a teacher would look. */
export const GRADES = ["likely", "common", "rare", "remote"] as const;
export type Grade = (typeof GRADES)[number];

/** A source as the kinds of edit see it, with what is known of its failure. */
export interface Program
  extends Syntax,
    Pick<Report, "finding" | "diagnostics" | "bottleneck" | "work" | "score"> {
  /** The source with its unused parts too. */
  whole: string;
  /** Of a program that does not compile, unless a diagnostic shows it to be a mere effect. */
  firstError?: Complaint;
}

/** One slip, undone. */
export interface Proposal extends Pick<Switch, "keepsType"> {
  kind: Kind;
  grade: Grade;
  changes: Change[];
  /** What is missing, and of which variable. It says more than the kind does. */
  lack?: [what: keyof typeof fixWords.lacks, name: string];
  /** Whether a cause, a diagnostic or the compiler points straight at it. */
  isPointedAt?: boolean;
}

/** What the search must know of a kind of edit. */
export interface Traits {
  /** It can mend a program that is only slow. */
  savesTime?: boolean;
  /** It rightly costs the time that a stale value saved. */
  costsTime?: boolean;
  /** It connects code that has no effect, which is evidence wherever that lies, and whatever the cause. */
  revivesCode?: boolean;
  /** What it does to a whole statement. */
  handles?: "move" | "removal";
}

/** A proposal, with the name and the traits of the editor that made it. */
export interface Edit extends Proposal, Switch, Traits {
  /** For the ledger alone. */
  editor: string;
}

/** A kind of edit. */
export interface Editor extends Traits, Pick<Switch, "keepsType"> {
  /** The nodes that it looks at. By default, the whole program once. */
  at?: NodeType[];
  propose: (node: Node, program: Program) => Iterable<Proposal>;
}

export const edit = (kind: Kind, grade: Grade, ...changes: Change[]): Proposal => ({
  kind,
  grade,
  changes,
});

export const pointed = (kind: Kind, ...changes: Change[]): Proposal =>
  pointedIf(true, edit(kind, "likely", ...changes));

export const pointedIf = (isPointedAt: unknown, proposal: Proposal): Proposal => ({
  ...proposal,
  isPointedAt: !!isPointedAt,
});

/** Code that is missing, where the thing that lacks it can be named. */
export const lacking = (
  what: keyof typeof fixWords.lacks,
  name: string,
  grade: Grade,
  change: Change,
): Proposal => ({
  ...edit(what === "minusOne" ? "missing-condition" : "missing-statement", grade, change),
  lack: [what, name],
});

export const put = ({ start, end }: Omit<Splice, "text">, text: string): Change => ({
  start,
  end,
  text,
});
export const putAt = (offset: number, text: string): Change =>
  put({ start: offset, end: offset }, text);

export const DIGIT_CAUSES: CauseCode[] = ["six-digits", "few-digits", "whole-number", "exponent"];

export const hasCause = ({ finding }: Program, ...codes: CauseCode[]): boolean =>
  !!finding?.cause && codes.includes(finding.cause.code);

export const diagnosed = ({ diagnostics }: Program, code: DiagnosticCode): Diagnostic[] =>
  diagnostics.filter((diagnostic) => diagnostic.code === code);

export const isOnlySlow = ({ bottleneck }: Program): boolean => bottleneck?.kind === "time";
