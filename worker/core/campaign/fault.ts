import { faultWords } from "../wording/index.ts";

/** Where a fault is: a line and column (from 1), a JSON path, or both. */
export interface Place {
  line?: number;
  column?: number;
  path?: string;
}

export type FaultCode =
  | "empty"
  | "syntax"
  | "wrong-type"
  | "not-a-number"
  | "not-whole"
  | "ambiguous"
  | "out-of-range"
  | "over-limit"
  | "b-below-a"
  | "k-above-n"
  | "missing"
  | "extra"
  | "unknown-key"
  | "duplicate-key"
  | "too-large"
  | "damaged-token"
  | "bad-option"
  | "stripped-line-ends";

/** One thing wrong with an input. */
export interface Fault extends Place {
  code: FaultCode;
  message: string;
}

export const MAX_FAULTS = 20;

/** The one error that bad input causes. Its message lists the faults, one a line. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly faults: Fault[];

  constructor(faults: Fault[]) {
    const shown = faults.slice(0, MAX_FAULTS);
    super(shown.map(describeFault).join("\n"));
    this.faults = shown;
  }
}

/** Throws an `InputError` with a single fault. */
export function refuse(code: FaultCode, message: string, place: Place = {}): never {
  throw new InputError([{ code, message, ...place }]);
}

/** A fault on one line, its place first. */
export function describeFault({ line, column, path, message }: Fault): string {
  const place = [line && `line ${line}`, column && `column ${column}`, path].filter(Boolean);
  return place.length > 0 ? `${place.join(", ")}: ${message}` : message;
}

/** Spells out the characters that would hide in a message or steer a terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{C}/gu, (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`);
}

/** The start of a user's text, quoted and on one line. */
export function excerpt(text: string, length = 30): string {
  return printable(JSON.stringify(text.length > length ? `${text.slice(0, length)}…` : text));
}

/** Any value, as a message should name it. */
export function describeValue(value: unknown): string {
  const { values } = faultWords;
  if (typeof value === "string") return values.text(excerpt(value));
  if (value === undefined) return values.nothing;
  if (value === null || typeof value === "number" || typeof value === "boolean") return `${value}`;
  if (Array.isArray(value)) return values.list;
  return typeof value === "object" ? values.object : `a ${typeof value}`;
}
