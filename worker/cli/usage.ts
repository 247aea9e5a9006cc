import { InvalidArgumentError, Option } from "commander";
import { InputError } from "../core/index.ts";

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

/** A reader for an option that takes a whole number. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}
