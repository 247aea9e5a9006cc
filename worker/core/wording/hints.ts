import { counted } from "./english.ts";

/** What one output may mean. A number can match a mistake by chance, so each is a possibility. */
export const hintWords = {
  greedy:
    "This may be the greedy plan, which recruits where B is smallest and takes this time. A state with a small B can be worth more as a plain vote, if its A is small too.",
  "six-digits":
    "This may be the right time cut to six significant digits, as cout and %g do by default. If so, print fixed decimals: cout << fixed << setprecision(10).",
  "whole-number":
    "This may be the right time cut to a whole number, perhaps by integer division, or by a result kept or printed as an integer.",
  "too-low":
    "No plan is this fast. Possible causes include integer division, a B of -1 used as a time, too small an infinity, a state counted twice, and fewer than K votes.",
  "collaborator-count": (count: number, best: number): string =>
    `This matches the best time with ${counted(count, "collaborator")}, while the best plan has ${best}. The program may not try every count from 0 to K − 1.`,

  empty: "The output is empty.",
  nul: (found: string): string =>
    `The output holds a NUL character (byte 0); found ${found}. A string's closing NUL may have been written with it, or the file may be UTF-16 with no byte-order mark.`,
  extra: (found: string): string =>
    `Print one number and nothing else; found ${found}. Debugging text belongs on standard error.`,
  exponent: (found: string): string =>
    `The task allows no exponent; found ${found}. Print a fixed number of decimals.`,
  notFinite: (found: string): string =>
    `The time is not finite; found ${found}. There may be a division by zero, or a starting value that is never replaced.`,
  decimalComma: (found: string): string =>
    `Print a decimal point; found ${found}. The program's locale seems to print a decimal comma: format with the "C" locale (Locale.ROOT in Java).`,
  grouped: (found: string): string =>
    `Print the digits with no separator; found ${found}. The program's locale seems to group thousands.`,
  notANumber: (found: string): string =>
    `Print an integer, or digits on both sides of a point; found ${found}.`,
};
