import { firstBounds } from "../solver/bounds.ts";
import { countTaking } from "../solver/count-taking.ts";
import type { Lineup } from "../solver/lineup.ts";
import type { Solution } from "../solver/solution.ts";
import { hintWords } from "../wording/index.ts";
import type { Hint } from "./judgement.ts";
import { hoursOf, type Numeral } from "./numeral.ts";

/** A known mistake that could give this wrong number, if one does. */
export function mistakeHint(printed: Numeral, lineup: Lineup, best: Solution): Hint | null {
  const hours = hoursOf(printed);
  // A match must hold to the last printed digit, or the hint would rest on chance.
  const margin = 10 ** -Math.min(Math.max(printed.decimals.length, 2), 6);
  const matches = [
    ["greedy", Math.abs(hours - Math.min(...firstBounds(lineup).greedy)) <= margin],
    ["six-digits", isCutTo(5 - Math.floor(Math.log10(best.hours)), best.hours, hours)],
    ["whole-number", isCutTo(0, best.hours, hours)],
    ["too-low", hours < best.hours],
  ] as const;
  const [code] = matches.find(([, isMatch]) => isMatch) ?? [];
  if (code) return { code, message: hintWords[code] };

  const collaborators = countTaking(lineup, hours, margin);
  if (collaborators === undefined) return null;
  const message = hintWords["collaborator-count"](collaborators, best.collaborators);
  return { code: "collaborator-count", message, collaborators };
}

/** Whether `printed` is `exact` rounded or truncated to so many decimals. */
function isCutTo(decimals: number, exact: number, printed: number): boolean {
  const scale = 10 ** decimals;
  return [Math.floor, Math.round].some((cut) => cut(exact * scale) / scale === printed);
}
