// Compares a printed number with an exact time, in time linear in its digits.
import { type Fraction, subtract, toDecimal } from "../solver/fraction.ts";
import { ANSWER_DECIMALS } from "../solver/solve.ts";
import type { Numeral } from "./numeral.ts";

/** Digits read at once: few enough that BigInt's quadratic cost does not show. */
const CHUNK = 360;
const CHUNK_SCALE = 10n ** BigInt(CHUNK);
/** Once an excess has this many units of its last place, later digits cannot change how it reads. */
const SETTLED = 10n ** 20n;

/** A fraction, with its point moved `places` to the left. Its sign is exact. */
interface Excess extends Fraction {
  places: number;
}

export interface Comparison {
  /** At most 0.01 either way, with no rounding. */
  isTolerated: boolean;
  /** The number less the time, with as many decimals as a rejected one needs not to read as 0.01. */
  difference: string;
}

export function compare(numeral: Numeral, time: Fraction): Comparison {
  const difference = describeDifference(numeral, time);
  if (difference !== "0.01" && difference !== "-0.01") {
    return { isTolerated: /^-?0(\.00|$)/.test(difference), difference };
  }

  // Only a difference that rounds to 0.01 needs the later digits.
  const side = difference === "0.01" ? 1n : -1n;
  const excess = excessOver(subtract(time, { numerator: -side, denominator: 100n }), numeral);
  const numerator = side * excess.numerator;
  if (numerator <= 0n) return { isTolerated: true, difference };
  const beyond = decimalsOf({ ...excess, numerator }).slice("01".length);
  return { isTolerated: false, difference: trimZeros(difference + beyond) };
}

/** Long division of the bound, run against the numeral's digits until they part. */
function excessOver({ numerator, denominator }: Fraction, { whole, decimals }: Numeral): Excess {
  const settled = SETTLED * denominator;
  let excess = BigInt(whole) * denominator - numerator;
  let places = 0;
  while (places < decimals.length && -settled < excess && excess < settled) {
    const digits = decimals.slice(places, places + CHUNK);
    const before = excess;
    excess = excess * CHUNK_SCALE + BigInt(digits.padEnd(CHUNK, "0")) * denominator;
    places += CHUNK;
    // In a repeating decimal, the same digits lead to the same remainder again.
    while (excess === before && decimals.slice(places, places + CHUNK) === digits) places += CHUNK;
  }
  return { numerator: excess, denominator, places };
}

/** The decimals of a positive excess below 1, as far as its first significant ones. */
function decimalsOf({ numerator, denominator, places }: Excess): string {
  const more = `${denominator}`.length + ANSWER_DECIMALS;
  const digits = `${(numerator * 10n ** BigInt(more)) / denominator}`;
  return "0".repeat(places + more - digits.length) + digits.slice(0, ANSWER_DECIMALS);
}

/** The difference to 15 decimals. Only the digits near the point take part in the subtraction. */
function describeDifference({ isNegative, whole, decimals }: Numeral, time: Fraction): string {
  const sign = isNegative ? "-" : "";
  const [high, low] = [whole.slice(0, -CHUNK), whole.slice(-CHUNK)];
  // A 2 stands in for the high digits, and shows what they must lend or take.
  const near = `${sign}${high && 2}${low}${decimals.slice(0, CHUNK).padEnd(CHUNK, "0")}`;
  const error = subtract({ numerator: BigInt(near), denominator: CHUNK_SCALE }, time);
  const text = trimZeros(toDecimal(error, ANSWER_DECIMALS));
  if (!high) return text;
  const carry = Number(text[sign.length]) - 2;
  return sign + (withCarry(high, carry) + text.slice(sign.length + 1)).replace(/^0+/, "");
}

/** Adds -1, 0 or 1 to a positive whole number. */
function withCarry(number: string, carry: number): string {
  if (carry === 0) return number;
  const [from, to] = carry > 0 ? "90" : "09";
  const digits = `0${number}`;
  let last = digits.length - 1;
  while (digits[last] === from) last--;
  return digits.slice(0, last) + (Number(digits[last]) + carry) + to.repeat(number.length - last);
}

function trimZeros(decimal: string): string {
  let end = decimal.length;
  while (decimal[end - 1] === "0") end--;
  return decimal.slice(0, decimal[end - 1] === "." ? end - 1 : end);
}
