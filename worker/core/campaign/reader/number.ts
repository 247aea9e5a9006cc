import { INVISIBLE } from "./fold.ts";

/** Each reason why a cell is no number, with its fault code. */
export const NUMBER_FAULTS = {
  missing: "missing",
  tooLong: "not-a-number",
  invisibleGap: "ambiguous",
  thousands: "ambiguous",
  notWhole: "not-whole",
  notDigits: "not-a-number",
} as const;

const LONGEST_NUMBER = 100;

/** The whole number that a folded cell spells, or why it has none. */
export function readNumber(cell: string): number | keyof typeof NUMBER_FAULTS {
  if (/^-?\d{1,9}$/.test(cell)) return Number(cell);

  if (cell === "") return "missing";
  if (cell.length > LONGEST_NUMBER) return "tooLong";
  if (/\d\u200b+\d/.test(cell)) return "invisibleGap";

  const visible = cell.replaceAll(INVISIBLE, "");
  if (/^[+-]?\d{1,3}([,.' _]\d{3})+([.,]0+)?$/.test(visible)) return "thousands";
  const whole = /^([+-]?\d+)([.,]0+)?$/.exec(visible);
  if (whole) return Number(whole[1]);
  // NumPy saves 12 as 1.200e+01. But 1E+03 hides its last digits, and may be a rounded 996.
  const scientific = /^[+-]?\d(?:\.(\d+))?e\+?(\d+)$/i.exec(visible);
  if (scientific) {
    const [, decimals = "", exponent] = scientific;
    const places = Number(exponent);
    if (places <= decimals.length && /^0*$/.test(decimals.slice(places))) return Number(visible);
  }
  return /^[+-]?\d*[.,]\d+$/.test(visible) ? "notWhole" : "notDigits";
}
