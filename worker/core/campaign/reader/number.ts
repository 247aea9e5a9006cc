import { excerpt, type Fault } from "../fault.ts";
import { INVISIBLE } from "./fold.ts";

export type Refusal = Pick<Fault, "code" | "message">;

const LONGEST_NUMBER = 100;

/** The whole number that a folded cell spells, or why it has none. The message lacks a subject. */
export function readNumber(cell: string): number | Refusal {
  if (/^-?\d{1,9}$/.test(cell)) return Number(cell);

  const found = excerpt(cell);
  if (cell === "") return { code: "missing", message: "is missing" };
  if (cell.length > LONGEST_NUMBER) {
    return { code: "not-a-number", message: `is too long to be a number; found ${found}` };
  }
  if (/\d\u200b+\d/.test(cell)) {
    const message = `has an invisible character between its digits, so it may be one number or two; found ${found}`;
    return { code: "ambiguous", message };
  }

  const visible = cell.replaceAll(INVISIBLE, "");
  if (/^[+-]?\d{1,3}([,.' _]\d{3})+([.,]0+)?$/.test(visible)) {
    const message = `seems to have a thousands separator; found ${found}. Write a whole number in digits alone`;
    return { code: "ambiguous", message };
  }
  const whole = /^([+-]?\d+)([.,]0+)?$/.exec(visible);
  if (whole) return Number(whole[1]);
  // NumPy saves 12 as 1.200e+01. But 1E+03 hides its last digits, and may be a rounded 996.
  const scientific = /^[+-]?\d(?:\.(\d+))?e\+?(\d+)$/i.exec(visible);
  if (scientific) {
    const [, decimals = "", exponent] = scientific;
    const places = Number(exponent);
    if (places <= decimals.length && /^0*$/.test(decimals.slice(places))) return Number(visible);
  }
  if (/^[+-]?\d*[.,]\d+$/.test(visible)) {
    return { code: "not-whole", message: `must be a whole number; found ${found}` };
  }
  return { code: "not-a-number", message: `must be a whole number in digits; found ${found}` };
}
