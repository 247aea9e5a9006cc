import { decode, type Source } from "../campaign/reader/decode.ts";
import type { Campaign } from "../campaign/schema.ts";
import { type Fraction, fromDecimal, subtract, toDecimal } from "../solver/fraction.ts";
import { lineUp } from "../solver/lineup.ts";
import { ANSWER_DECIMALS, solveValid } from "../solver/solve.ts";
import { formatHint, mistakeHint } from "./hints.ts";
import type { Judgement } from "./judgement.ts";

/** The statement's two forms, alone but for the white space that a judge passes over. */
const PLAIN_NUMBER = /^[\t-\r ]*(-?\d+(?:\.\d+)?)[\t-\r ]*$/;

/** Judges a program's output for a valid campaign, by the statement's rules. */
export function checkValid(campaign: Campaign, output: Source): Judgement {
  const lineup = lineUp(campaign);
  const best = solveValid(campaign, lineup);
  const expected = best.answer;

  const text = decode(output);
  const printed = PLAIN_NUMBER.exec(text)?.[1];
  if (printed === undefined) {
    return { verdict: "format-error", expected, difference: null, hint: formatHint(text) };
  }

  const [numerator, denominator] = best.fraction.split("/").map(BigInt);
  const error = subtract(fromDecimal(printed), { numerator, denominator });
  const difference = describeError(error);
  return isTolerated(error)
    ? { verdict: "accepted", expected, difference, hint: null }
    : { verdict: "wrong-answer", expected, difference, hint: mistakeHint(printed, lineup, best) };
}

/** At most 0.01 either way, with no rounding. */
function isTolerated({ numerator, denominator }: Fraction): boolean {
  return -denominator <= 100n * numerator && 100n * numerator <= denominator;
}

/** Takes as many decimals as it needs for a rejected error not to read as 0.01. */
function describeError(error: Fraction): string {
  for (let places = ANSWER_DECIMALS; ; places *= 2) {
    const decimal = toDecimal(error, places);
    if (isTolerated(error) || !/^-?0\.010*$/.test(decimal)) return trimZeros(decimal);
  }
}

function trimZeros(decimal: string): string {
  let end = decimal.length;
  while (decimal[end - 1] === "0") end--;
  return decimal.slice(0, decimal[end - 1] === "." ? end - 1 : end);
}
