import { InvalidArgumentError, Option } from "commander";
import { SUBTASKS } from "../../core/campaign/subtasks.ts";
import { MAX_SEED } from "../../core/cases/generate.ts";
import { InputError } from "../../core/index.ts";

export const USAGE_EXIT_CODE = 2;

/** The command was asked for something that it cannot do. */
export class UsageError extends Error {}

/** Prints an error that is the user's to mend, and throws any other on. */
export function report(error: unknown): void {
  if (!(error instanceof InputError || error instanceof UsageError)) throw error;
  console.error(error.message.replace(/^/gm, "election: "));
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
