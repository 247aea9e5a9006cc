// The one reader of what GCC, Clang and their linkers say.
import { MAIN_FILE } from "../toolchain.ts";
import { type Meaning, meaningOf } from "./kinds.ts";
import { offsetOf } from "./offset.ts";

export interface Place {
  line: number;
  /** As the compiler counts it, for showing alone. */
  column: number;
  /** In the text that the reader was given. */
  offset: number;
}

/** An error or a warning, with its notes. */
export interface Complaint extends Meaning {
  isError: boolean;
  text: string;
  /** The places in the user's file that it names: its own first, then those that led to it. */
  places: Place[];
  /** Whether it stands in the user's file itself, and not in a header or the linker. */
  isOwn: boolean;
  /** Whether its notes point into another file. */
  citesLibrary: boolean;
  /** The lines that speak of the user's file, and quote it. */
  shown: string[];
}

const SAYING = /^(\S.*?):(\d+):(?:(\d+):)? +(?:(?:fatal |runtime )?(error|warning|note): )?(.*)/;
const INCLUDED_FROM = /^(?:In file included| +) from (.+?):(\d+)/;
/** Other notes point at declarations that are not at fault. */
const LEADS_HERE = /^in (?:expansion|instantiation|call to)|^while |requested here|required from/;
/** From GCC 16 on, notes are an indented list. */
const BULLET = /^ +[•*] (?:(error): )?(.*)/;
const HEADING = /: (?:[Ii]n|At) |generated\.$/;
/** What a linker or a driver can say, in a line with no place. */
const PLACELESS = /^(?:unknown-standard|too-|no-main|out-of-room|only-declared|undefined)/;
const SHOWN_LINES = 24;

/** Where it may print only ASCII, GCC gives each letter of another script as its number. */
const withLetters = (row: string): string =>
  row.replace(/\\U(000[\da-f]{5})/g, (number, digits) => {
    const letter = String.fromCodePoint(Number.parseInt(digits, 16));
    return /[\p{L}\p{M}\p{N}]/u.test(letter) ? letter : number;
  });

/** Offsets are true if `source` is the text that was compiled, or that it was adapted from. */
export function complaintsIn(messages: string, source = ""): Complaint[] {
  const complaints: Complaint[] = [];
  const rows = messages.split(/\r?\n/).map((row) => (SAYING.test(row) ? withLetters(row) : row));
  const placeAt = (index: number, line: number, column: number): Place => {
    const quoted = rows.slice(index + 1, index + 8);
    const end = quoted.findIndex((row) => SAYING.test(row));
    const offset = source
      ? offsetOf(source, line, column, end < 0 ? quoted : quoted.slice(0, end))
      : 0;
    return { line, column, offset };
  };
  const add = (text: string, row: string, more: Partial<Complaint> = {}): void => {
    const blank = { isError: true, places: [], isOwn: false, citesLibrary: false };
    complaints.push({ ...blank, ...meaningOf(text), text, shown: [row], ...more });
  };

  // GCC tells how it came to a place before the complaint, and Clang after it.
  let leads: Place[] = [];
  let included: Place[] = [];
  let [isQuoting, isNested] = [false, false];
  for (const [index, row] of rows.entries()) {
    const [, includer, includeLine] = INCLUDED_FROM.exec(row) ?? [];
    const [, file, line, column = 1, level, text] = (!includer && SAYING.exec(row)) || [];
    const [, nestedError, bullet] = BULLET.exec(row) ?? [];
    const isOwn = file === MAIN_FILE;
    const here = isOwn ? [placeAt(index, Number(line), Number(column))] : [];
    const last = complaints.at(-1);
    if (includer === MAIN_FILE) included = [placeAt(index, Number(includeLine), 1)];

    if (level === "error" || level === "warning") {
      // A header of the user's own is named by a relative path, or lies outside the system's.
      const isOwnHeader = !isOwn && !/include[\\/]|[\\/]usr[\\/]/.test(file);
      const places = [...here, ...leads.reverse(), ...(isOwnHeader ? included : [])];
      add(text, row, { isError: level === "error", places, isOwn });
      [leads, isNested] = [[], false];
    } else if (level === "note" && last) {
      if (LEADS_HERE.test(text)) last.places.push(...here);
      if (isOwn) last.shown.push(row);
      last.citesLibrary ||= !isOwn;
    } else if (bullet && last) {
      // An error inside the library only wraps the first that is nested in it.
      if (nestedError && !isNested && !last.isOwn) last.text = bullet;
      last.citesLibrary ||= /\bstd::/.test(bullet);
      isNested ||= !!nestedError;
    } else if (PLACELESS.test(meaningOf(row).kind)) add(row, row);
    else if (file) leads.push(...here);
    else if (isQuoting && !includer && !HEADING.test(row)) last?.shown.push(row);
    if (file || bullet) isQuoting = !!level && isOwn;
  }
  return complaints;
}

export const errorsIn = (messages: string, source?: string): Complaint[] =>
  complaintsIn(messages, source).filter(({ isError }) => isError);

/** The errors alone, led by their lines in the user's file, without the library's part in them. */
export function tellingErrors(messages: string, most = Infinity): string {
  const errors = errorsIn(messages);
  const placed = errors.filter(({ places }) => places[0]);
  const told = (placed.length > 0 ? placed : errors).map(
    ({ text, places: [place], isOwn, shown }) =>
      place && !isOwn
        ? [`${MAIN_FILE}:${place.line}:${place.column}: error: ${text}`, ...shown.slice(1)]
        : shown,
  );
  const rows = [...new Map(told.map((some) => [some[0], some])).values()].slice(0, most).flat();
  const all = rows.length > 0 ? rows : messages.split("\n");
  const cut = all.slice(0, SHOWN_LINES).map((row) => row.replace(/(?<=^.{300}).+/u, "…"));
  return [...cut, ...(all.length > SHOWN_LINES ? ["…"] : [])].join("\n").trimEnd();
}

/** A message of our own about a place in a text, worded as GCC's are. */
export function messageAt(
  text: string,
  offset: number,
  level: "error" | "warning",
  words: string,
): string {
  const before = text.slice(0, offset).split("\n");
  const column = new TextEncoder().encode(before.at(-1)).length + 1;
  return `${MAIN_FILE}:${before.length}:${column}: ${level}: ${words}`;
}
