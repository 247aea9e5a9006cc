import type { Source } from "../core/campaign/reader/decode.ts";

/** The limits of Baekjoon's problem 24476, as the statement gives none. */
export const DEFAULT_SECONDS = 1.6;
export const DEFAULT_MEGABYTES = 1024;
export const MAX_OUTPUT_BYTES = 64 * 1024;

/** The machine is at fault, so nothing can be said of the program. */
export class MachineError extends Error {
  override readonly name: string = "MachineError";
}

/** How a crashed program ended. */
export interface Crash {
  kind: "exit" | "bad-access" | "zero-divisor" | "abort" | "exception" | "stack" | "other";
  /** The exit code, the signal, or the exception's type. */
  term?: string;
}

/** A way for a run to go wrong, whatever it printed. */
export interface Mishap {
  verdict: "crash" | "time-out" | "memory" | "flood";
  /** For a crash, how it ended; for memory, the limit. */
  detail?: string;
  /** The same of a crash as data, where the runner can tell. */
  crash?: Crash;
}

/** What a program did with one input. */
export interface Run {
  output: Source;
  /** What it wrote to standard error. */
  errors?: string;
  mishap?: Mishap;
  seconds?: number;
  megabytes?: number;
  /** Whether it showed signs of using named files in place of the standard streams. */
  usesNamedFiles?: boolean;
}

/** Runs a program on one input. It must end the program after `seconds`, or on the signal. */
export type Runner = (
  input: string,
  limits: { seconds: number; signal?: AbortSignal },
) => Promise<Run>;

/** A runner whose program can be given environment variables. */
export type ProgramRunner = (
  input: string,
  limits: Parameters<Runner>[1] & { env?: Record<string, string> },
) => Promise<Run>;
