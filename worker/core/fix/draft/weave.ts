// Writes one source that holds every edit, each behind a number that is read as it runs.
import { type Splice, spliced } from "../../source/text.ts";
import { isLive, tokensOf } from "../../source/tokens.ts";
import type { Edit } from "../edit.ts";
import type { Program } from "../syntax/program.ts";
import { HARNESS } from "./harness.ts";
import { type Host, hostOf } from "./hosts.ts";

interface Place extends Host {
  /** By the number of the edit. */
  changes: Map<number, Splice[]>;
}

/** Text, and the edits to blame if the compiler refuses it. */
type Piece = [text: string, owners: number[]];

export interface Weave {
  text: string;
  /** For each line, from 1. */
  ownersOf: (line: number) => number[];
}

export const isSwitchable = ({ changes, isWide = false }: Edit, program: Program): boolean =>
  changes.every((change) => hostOf(change, isWide, program));

export const wrapsStatement = ({ changes, isWide = false }: Edit, program: Program): boolean =>
  changes.some((change) => hostOf(change, isWide, program)?.role === "statement");

/** The edits are given by their numbers. Number 0 is the program as it is. */
export function weave(program: Program, edits: Map<number, Edit>): Weave {
  const places = placesOf(program, edits);
  let next = 0;
  const piecesIn = (start: number, end: number, owners: number[], isWhole = false): Piece[] => {
    const pieces: Piece[] = [];
    let done = start;
    while (next < places.length && (places[next].start < end || isWhole)) {
      const place = places[next++];
      pieces.push([program.text.slice(done, place.start), owners]);
      const original = piecesIn(place.start, place.end, [...place.changes.keys()]);
      pieces.push(...switching(place, program.text, original));
      done = place.end;
    }
    return [...pieces, [program.text.slice(done, end), owners]];
  };

  const pieces: Piece[] = [[HARNESS, []], ...piecesIn(0, program.text.length, [], true)];
  const owners = pieces.flatMap(([text, ids]) => text.split("\n").map(() => ids));
  const text = withSteps(pieces.map(([text]) => text).join("\n"));
  return { text, ownersOf: (line) => owners[line - 1] ?? [] };
}

/** In the order of the text, and the outer before the inner. */
function placesOf(program: Program, edits: Map<number, Edit>): Place[] {
  const places = new Map<string, Place>();
  for (const [id, { changes, isWide = false }] of edits) {
    const hosts = changes.map((change) => hostOf(change, isWide, program) as Host);
    for (const [index, change] of changes.entries()) {
      // A chosen variant has no choices inside it, so it takes all of its edit's changes there.
      const holds = ({ role, start, end }: Host): boolean =>
        role !== "gap" &&
        start <= hosts[index].start &&
        hosts[index].end <= end &&
        (hosts[index].role !== "gap" || (start < change.start && change.start < end));
      const [host = hosts[index]] = hosts
        .filter(holds)
        .sort((x, y) => x.start - y.start || y.end - x.end);
      const key = `${host.start} ${host.end}`;
      const place = places.get(key) ?? { ...host, changes: new Map() };
      const local = { ...change, start: change.start - host.start, end: change.end - host.start };
      place.changes.set(id, [...(place.changes.get(id) ?? []), local]);
      places.set(key, place);
    }
  }
  const isGap = ({ role }: Host): number => Number(role === "gap");
  return [...places.values()].sort(
    (x, y) => x.start - y.start || isGap(y) - isGap(x) || y.end - x.end,
  );
}

function switching(
  { start, end, role, type, changes }: Place,
  text: string,
  original: Piece[],
): Piece[] {
  const all = [...changes.keys()];
  const each = (wrap: (variant: string, test: string) => string): Piece[] =>
    [...changes].map(([id, own]) => [
      wrap(spliced(text.slice(start, end), own), `ELECTION_EDIT == ${id}`),
      [id],
    ]);
  const choices = each((variant, test) => `if (${test}) { ${variant}\n} else`);
  if (role === "gap") return [...choices, ["{}", all]];
  if (role === "statement") return [["{", all], ...choices, ["{", all], ...original, ["}}", all]];

  const cast = `(${{ test: "bool", effect: "void", value: type }[role]})`;
  return [
    ["(", all],
    ...each((variant, test) => `${test} ? ${cast}(${variant}) :`),
    [`${cast}(`, all],
    ...original,
    ["))", all],
  ];
}

/** Makes every loop count its turns, those in macros too. */
function withSteps(text: string): string {
  const live = tokensOf(text).filter((token) => isLive(token) && token.start > HARNESS.length);
  const loops = live.filter(({ text }, index) => {
    const [open, first, second] = live.slice(index + 1, index + 4);
    const declares = first?.kind === "word" && second?.kind === "word";
    return open?.text === "(" && (text === "for" || (text === "while" && !declares));
  });
  return spliced(
    text,
    loops.map((token) => ({ ...token, text: `ELECTION_${token.text.toUpperCase()}` })),
  );
}
