import type { Solution } from "../../core/index.ts";
import { counted, GAIN_WORDS, shortFraction, timeInWords } from "../../core/wording/english.ts";
import { describeTable } from "./table.ts";

/** The schedule as a table for a person. */
export function describePlan({ hours, fraction, collaborators, plan }: Solution): string {
  const exact = shortFraction(fraction);
  const time = `${timeInWords(hours)}${exact ? ` (${exact})` : ""}`;
  const heading = `${counted(plan.length, "vote")} in ${time}, with ${counted(collaborators, "collaborator")}`;

  const rows = [
    ["from", "to", "state", "speakers", "wins"],
    ...plan.map(({ start, end, state, speakers, gain }) => [
      start.toFixed(4),
      end.toFixed(4),
      `${state}`,
      `${speakers}`,
      GAIN_WORDS[gain],
    ]),
  ];
  return `${heading}\n\n${describeTable(rows, [4])}`;
}
