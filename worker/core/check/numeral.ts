import { excerpt } from "../campaign/fault.ts";
import { hintWords } from "../wording/index.ts";
import type { Hint } from "./judgement.ts";

/** The statement's two forms, alone but for the white space that a judge passes over. */
const PLAIN_NUMBER = /^[\t-\r ]*(-?)(\d+)(?:\.(\d+))?[\t-\r ]*$/;
const SAMPLE_LENGTH = 200;

/** A printed number, in its digits. */
export interface Numeral {
  isNegative: boolean;
  whole: string;
  decimals: string;
}

/** The number in an output, if it is written as the statement asks. */
export function numeralIn(text: string): Numeral | undefined {
  const [, sign, whole, decimals = ""] = PLAIN_NUMBER.exec(text) ?? [];
  if (whole === undefined) return undefined;
  return { isNegative: sign === "-", whole: whole.replace(/^0+(?=\d)/, ""), decimals };
}

/** About the nearest double, whatever the number of digits. */
export function hoursOf({ isNegative, whole, decimals }: Numeral): number {
  return Number(`${isNegative ? "-" : ""}${whole.slice(0, 400)}.${decimals.slice(0, 40)}`);
}

export type FormatCode = "no-output" | "exponent" | "not-finite" | "extra-output" | "not-a-number";
type FormatHint = Hint & { code: FormatCode };

/** Why an output is not a plain number on one line. */
export function formatHint(output: string): FormatHint {
  const text = output.trim();
  const found = excerpt(text);
  const notANumber = (message: string): FormatHint => ({ code: "not-a-number", message });
  if (text === "") return { code: "no-output", message: hintWords.empty };
  if (text.includes("\0")) return notANumber(hintWords.nul(found));
  // A prompt or a label may have no space after it.
  const isLabelled = /^[^\d\p{L}:=]*[\p{L}:=]\D*\d[\d.]*$/u.test(text);
  if (/\s/.test(text) || isLabelled)
    return { code: "extra-output", message: hintWords.extra(found) };
  if (/^-?[\d.]+e[+-]?\d+$/i.test(text)) {
    return { code: "exponent", message: hintWords.exponent(found) };
  }
  if (/^[+-]?(nan|inf)/i.test(text)) {
    return { code: "not-finite", message: hintWords.notFinite(found) };
  }
  if (/^-?[\d.]*\d,\d+$/.test(text)) return notANumber(hintWords.decimalComma(found));
  if (/^-?\d{1,3}(,\d{3}){1,9}\.\d+$/.test(text)) return notANumber(hintWords.grouped(found));
  // Trimming would hide a space that a judge does not pass over.
  const untrimmed = output.replace(/^[\t-\r ]+/, "").slice(0, SAMPLE_LENGTH);
  return notANumber(hintWords.notANumber(excerpt(untrimmed.replace(/[\r\n]/g, ""))));
}
