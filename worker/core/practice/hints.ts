import { excerpt } from "../campaign/fault.ts";
import { counted } from "../campaign/words.ts";
import { firstBounds } from "../solver/bounds.ts";
import { countTaking } from "../solver/count-taking.ts";
import type { Lineup } from "../solver/lineup.ts";
import type { Solution } from "../solver/solution.ts";
import type { Hint } from "./judgement.ts";

/** Why an output is not a plain number on one line. */
export function formatHint(output: string): Hint {
  const text = output.trim();
  const found = `found ${excerpt(text)}`;
  if (text === "") return { code: "no-output", message: "The output is empty." };
  if (/\s/.test(text)) {
    const message = `Print one number and nothing else; ${found}. Debugging text belongs on standard error.`;
    return { code: "extra-output", message };
  }
  if (/^-?[\d.]+e[+-]?\d+$/i.test(text)) {
    const message = `The task allows no exponent; ${found}. Print a fixed number of decimals.`;
    return { code: "exponent", message };
  }
  if (/^[+-]?(nan|inf)/i.test(text)) {
    const message = `The time is not finite; ${found}. Look for a division by zero, or a starting value that is never replaced.`;
    return { code: "not-finite", message };
  }
  const message = `Print an integer, or digits on both sides of a point; found ${excerpt(output.replace(/[\r\n]/g, ""))}.`;
  return { code: "not-a-number", message };
}

/** The known mistake that gives this wrong number, if one does. */
export function mistakeHint(printed: string, lineup: Lineup, best: Solution): Hint | null {
  const hours = Number(printed);
  // A match must hold to the last printed digit, or the hint would rest on chance.
  const decimals = printed.split(".")[1]?.length ?? 0;
  const margin = 10 ** -Math.min(Math.max(decimals, 2), 6);

  if (Math.abs(hours - Math.min(...firstBounds(lineup).greedy)) <= margin) {
    const message =
      "This is the time of the greedy plan, which recruits where B is smallest. A state with a small B can be worth more as a plain vote, if its A is small too.";
    return { code: "greedy", message };
  }
  if (isCutTo(5 - Math.floor(Math.log10(best.hours)), best.hours, hours)) {
    const message =
      "This is the right time cut to six significant digits, as cout and %g do by default. Print fixed decimals: cout << fixed << setprecision(10).";
    return { code: "six-digits", message };
  }
  if (isCutTo(0, best.hours, hours)) {
    const message =
      "This is the right time cut to a whole number. Look for integer division, or a result kept or printed as an integer.";
    return { code: "whole-number", message };
  }
  if (hours < best.hours) {
    const message =
      "No plan is this fast. Look for integer division, a B of -1 used as a time, a state counted twice, or fewer than K votes.";
    return { code: "too-low", message };
  }
  const count = countTaking(lineup, hours, margin);
  if (count === undefined) return null;
  const message = `This is the best time with ${counted(count, "collaborator")}, but the best plan has ${best.collaborators}. Try every count from 0 to K − 1.`;
  return { code: "collaborator-count", message };
}

/** Whether `printed` is `exact` rounded or truncated to so many decimals. */
function isCutTo(decimals: number, exact: number, printed: number): boolean {
  const scale = 10 ** decimals;
  return [Math.floor, Math.round].some((cut) => cut(exact * scale) / scale === printed);
}
