// Reads what GCC and Clang say.
import { MAIN_FILE } from "./toolchain.ts";

export interface Place {
  line: number;
  column: number;
}

/** An error or a warning, with its notes. */
export interface Complaint {
  isError: boolean;
  text: string;
  /** The places in the user's file that it names: its own first, then those that led to it. */
  places: Place[];
  /** The lines that speak of the user's file, and quote it. */
  shown: string[];
}

const SAYING = /^(.+?):(\d+):(?:(\d+):)? +(?:(?:fatal )?(error|warning|note): )?(.*)/;
const INCLUDED_FROM = /^(?:In file included| +) from (.+?):(\d+)/;
/** Other notes point at declarations that are not at fault. */
const LEADS_HERE = /^in (?:expansion|instantiation|call to)|^while |requested here|required from/;
const SHOWN_LINES = 24;

export const UNKNOWN_NAME =
  /'(\w+)' (?:was not declared|undeclared|does not name a type|is not a member)|(?:undeclared identifier|unknown type name|no (?:member|template) named) '(\w+)'/;

export function complaintsIn(messages: string): Complaint[] {
  const complaints: Complaint[] = [];
  // GCC tells how it came to a place before the complaint, and Clang after it.
  let leads: Place[] = [];
  let included: Place[] = [];
  let isQuoting = false;
  for (const row of messages.split(/\r?\n/)) {
    const [, includer, includeLine] = INCLUDED_FROM.exec(row) ?? [];
    const [, file, line, column = 1, kind, text] = (!includer && SAYING.exec(row)) || [];
    const here = file === MAIN_FILE ? [{ line: Number(line), column: Number(column) }] : [];
    const last = complaints.at(-1);
    if (includer === MAIN_FILE) included = [{ line: Number(includeLine), column: 1 }];
    if (kind === "error" || kind === "warning") {
      // A header of the user's own is named by a relative path, or lies outside the system's.
      const isOwnHeader = !/include[\\/]|[\\/]usr[\\/]/.test(file);
      const places = [...here, ...leads.reverse(), ...(isOwnHeader && !here[0] ? included : [])];
      complaints.push({ isError: kind === "error", text, places, shown: [row] });
      leads = [];
    } else if (kind === "note") {
      if (LEADS_HERE.test(text)) last?.places.push(...here);
      if (here[0]) last?.shown.push(row);
    } else if (file) leads.push(...here);
    else if (isQuoting && !includer && !/: (?:In|At) |generated\.$/.test(row))
      last?.shown.push(row);
    if (file) isQuoting = !!kind && here.length > 0;
  }
  return complaints;
}

export const errorsIn = (messages: string): Complaint[] =>
  complaintsIn(messages).filter(({ isError }) => isError);

/** The errors alone, led by their lines in the user's file, without the library's part in them. */
export function tellingErrors(messages: string): string {
  const rows = errorsIn(messages).flatMap(({ text, places: [place], shown }) =>
    place && !shown[0].startsWith(`${MAIN_FILE}:`)
      ? [`${MAIN_FILE}:${place.line}:${place.column}: error: ${text}`, ...shown.slice(1)]
      : shown,
  );
  const all = rows.length > 0 ? rows : messages.split("\n");
  const cut = all.slice(0, SHOWN_LINES).map((row) => row.replace(/(?<=^.{300}).+/u, "…"));
  return [...cut, ...(all.length > SHOWN_LINES ? ["…"] : [])].join("\n").trimEnd();
}
