import { InvalidArgumentError, Option } from "commander";
import { printable } from "../../core/campaign/fault.ts";
import { SUBTASKS } from "../../core/campaign/subtasks.ts";
import { MAX_SEED } from "../../core/cases/generate.ts";
import { InputError } from "../../core/index.ts";
import { MachineError, ToolchainError } from "../../judge/index.ts";

export const USAGE_EXIT_CODE = 2;

/** The command was asked for something that it cannot do. */
export class UsageError extends Error {}

export const COMPILER_ADVICE =
  "Install GCC or Clang: `sudo apt install g++` on Debian or Ubuntu, `xcode-select --install` on macOS, MSYS2 on Windows. $CXX names the one to use, or $CC for C.";

function explain(error: unknown): string {
  if (error instanceof InputError || error instanceof UsageError) return error.message;
  if (!(error instanceof MachineError)) throw error;
  const advice = error instanceof ToolchainError ? ` ${COMPILER_ADVICE}` : "";
  return `${printable(error.message)}\nThis says nothing of your program.${advice}`;
}

/** Prints an error that is the user's to mend, and throws any other on. */
export function report(error: unknown): void {
  console.error(explain(error).replace(/^/gm, "election: "));
  const isOverLimit =
    error instanceof InputError && error.faults.some(({ code }) => code === "over-limit");
  if (isOverLimit && !process.argv.includes("--extended")) {
    console.error("election: --extended allows up to 20,000 states and 1,000,000 hours");
  }
}

export function extendedOption(): Option {
  return new Option("--extended", "allow up to 20,000 states and 1,000,000 hours");
}

export function subtaskOption(): Option {
  const option = new Option("--subtask <number>", "the subtask whose constraints the cases meet");
  return option.argParser(wholeNumber(1, SUBTASKS.length)).default(SUBTASKS.length);
}

export function seedOption(): Option {
  const option = new Option("--seed <number>", "the same seed gives the same cases");
  return option.argParser(wholeNumber(0, MAX_SEED)).default(1);
}

/** A reader for an option that takes a whole number. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}
