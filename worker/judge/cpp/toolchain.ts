import { MachineError, type ProgramRunner } from "../run.ts";

export type { ProgramRunner };

/** The name under which a toolchain compiles a text, and which its messages give. */
export const MAIN_FILE = "main.cpp";

/** The compiler cannot build even an empty program, so nothing can be said of the user's. */
export class ToolchainError extends MachineError {
  override readonly name = "ToolchainError";

  constructor(messages: string) {
    super(`the compiler cannot build an empty program. It says:\n${messages || "nothing"}`);
  }
}

/** A compile took so long that the toolchain ended it. */
export class SlowCompile extends Error {}

export interface CompileJob {
  text: string;
  language: "c++" | "c";
  /** For GCC and Clang alike. */
  flags: string[];
  /** By their names in an `#include`. They are searched after all that is installed. */
  headers: Record<string, string>;
  /** Whether the standard headers may be read ahead of the text, to save time. */
  mayPreload: boolean;
  /**
   * Present if the text starts by including `header`, with nothing before it that could change it.
   * A toolchain may then precompile `text` under `flags`, and have it read first.
   */
  opening?: { header: string; text: string; flags: string[] };
  /**
   * A draft is run on small inputs alone, so it is to be built quickly, not to run quickly.
   * A checked one crashes, or gives a sanitizer's report, where it steps outside an array.
   * A sanitized one has the address and undefined-behaviour sanitizers.
   */
  draft?: "checked" | "plain" | "sanitized";
  /**
   * Whether the text keeps the place that it has come to in a variable, and has a timer say it.
   * Only a toolchain whose programs have no timer needs to know.
   */
  isSampled?: boolean;
  signal?: AbortSignal;
}

export interface Compiled {
  /** The compiler's, in English. */
  messages: string;
  /** The name and version of a compiler that has failed, or the name of an interpreter. */
  compiler?: string;
  /** Absent if the build failed. */
  run?: ProgramRunner;
  /** Whether only the size of its static arrays kept it from being built. */
  isTooLarge?: boolean;
  /** Whether the compiler was ended for taking too long. */
  isLate?: boolean;
}

/** All that differs from one machine to another: compiling, and running what was compiled. */
export interface Toolchain {
  compile: (job: CompileJob) => Promise<Compiled>;
  /** How many runs may go on side by side. By default, one. */
  jobs?: number;
  /** The memory that a run may have. By default, 1,024. */
  megabytes?: number;
  /** Whether it may be able to build a sanitized draft. */
  hasSanitizers?: boolean;
  /** Whether a program can reach nothing outside its run, so that no change to it can do harm. */
  isSandbox?: boolean;
  /** Whether the disk space that it allows itself has room for another build. The search stops if not. */
  hasRoom?: () => boolean;
  /** Whether `long` has 32 bits here. */
  hasNarrowLong?: boolean;
  /** Whether `long double` is done in software here. */
  hasSlowLongDouble?: boolean;
  /** The text of a header that the program includes from its own folder. */
  headerBeside?: (path: string) => string | undefined;
}
