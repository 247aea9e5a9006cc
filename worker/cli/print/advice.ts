import { printable } from "../../core/campaign/fault.ts";
import type { Advice } from "../../judge/index.ts";

const LONGEST_LINE = 160;

/** The file that was judged. */
export interface Listing {
  file: string;
  text: string;
}

/** A name that cannot pass for more rows, or steer the terminal. */
export const oneLine = (text: string): string =>
  printable(text).replaceAll("\n", "\\n").replaceAll("\t", "\\t");

/** As rustc tells of an error: what is wrong, the line itself, one help, and where to read more. */
export function describeAdvice(
  { headline, problem, help, line, lesson }: Advice,
  listing?: Listing,
): string[] {
  const margin = " ".repeat(`${line ?? ""}`.length);
  const code = (line && listing?.text.split("\n")[line - 1]?.trim().replaceAll("\t", " ")) || "";
  const shown = code.length > LONGEST_LINE ? `${code.slice(0, LONGEST_LINE)}…` : code;
  return [
    ...[headline, problem.slice(headline.length).trim()].filter(Boolean).map(oneLine),
    ...(line && listing
      ? [`${margin}--> ${oneLine(listing.file)}, line ${line}`, `${line} | ${oneLine(shown)}`]
      : []),
    ...(help ? [`${margin} = help: ${help}`] : []),
    ...(lesson ? [`${margin} = lesson: election learn ${lesson}`] : []),
  ];
}
