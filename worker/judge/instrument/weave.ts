// Writes one source that holds every switch, each behind a number that is read as it runs.

import { bodyOf, holds, recursionsIn, type Syntax } from "../cpp/syntax/index.ts";
import { type Splice, shifted, spliced } from "../cpp/text.ts";
import { type Host, hostsOf, isConstexpr, wovenChanges } from "./hosts.ts";
import type { Switch } from "./switch.ts";

interface Spot extends Host {
  /** By the number of the switch. */
  changes: Map<number, Splice[]>;
  /** The start of a recursion, which can run away without any loop. */
  isCall?: boolean;
}

/** Text, and the switches to blame if the compiler refuses it. */
export interface Piece {
  text: string;
  owners: number[];
  /** Whether it is the switches' own text, and not the program's. */
  isVariant?: boolean;
}

/** The switches are given by their numbers. Number 0 is the program as it is. No two pieces share a line. */
export function weave(syntax: Syntax, switches: Map<number, Switch>): Piece[] {
  const { text } = syntax;
  const spots = spotsOf(syntax, switches);
  let next = 0;
  const piecesIn = (start: number, end: number, owners: number[]): Piece[] => {
    const pieces: Piece[] = [];
    let done = start;
    while (next < spots.length && spots[next].start < end) {
      const spot = spots[next++];
      pieces.push({ text: text.slice(done, spot.start), owners });
      pieces.push(
        ...switching(spot, text, piecesIn(spot.start, spot.end, [...spot.changes.keys()])),
      );
      done = spot.end;
    }
    return [...pieces, { text: text.slice(done, end), owners }];
  };
  const headers = new Set([...switches.values()].flatMap(({ headers = [] }) => headers));
  const includes = [...headers].map((name) => ({ text: `#include <${name}>`, owners: [] }));
  return [...includes, ...piecesIn(0, text.length, [])];
}

/** In the order of the text, and the outer before the inner. */
function spotsOf(syntax: Syntax, switches: Map<number, Switch>): Spot[] {
  const spots = new Map<string, Spot>();
  for (const [id, one] of switches) {
    const hosts = hostsOf(one, syntax) as Host[];
    for (const [index, change] of wovenChanges(one).entries()) {
      // A chosen variant has no choices inside it, so it takes all of its switch's changes there.
      const takes = (other: Host): boolean =>
        other.role !== "gap" &&
        holds(other, hosts[index]) &&
        (hosts[index].role !== "gap" || (other.start < change.start && change.start < other.end));
      const [host = hosts[index]] = hosts
        .filter(takes)
        .sort((x, y) => x.start - y.start || y.end - x.end);
      const key = `${host.start} ${host.end}`;
      const spot = spots.get(key) ?? { ...host, changes: new Map() };
      spot.changes.set(id, [...(spot.changes.get(id) ?? []), shifted(change, -host.start)]);
      spots.set(key, spot);
    }
  }
  const calls = recursionsIn(syntax).flatMap((node): Spot[] => {
    const body = isConstexpr(node) ? undefined : bodyOf(node);
    if (!body?.text.startsWith("{")) return [];
    const start = body.start + 1;
    return [{ start, end: start, role: "gap", changes: new Map(), isCall: true }];
  });
  const isGap = ({ role }: Host): number => Number(role === "gap");
  return [...calls, ...spots.values()].sort(
    (x, y) => x.start - y.start || isGap(y) - isGap(x) || y.end - x.end,
  );
}

function switching(
  { start, end, role, type, changes, isCall }: Spot,
  text: string,
  original: Piece[],
): Piece[] {
  if (isCall) return [{ text: "ELECTION_CALL;", owners: [] }];
  const variants = new Map<string, number[]>();
  for (const [id, own] of changes) {
    const variant = spliced(text.slice(start, end), own);
    variants.set(variant, [...(variants.get(variant) ?? []), id]);
  }
  const frame = (text: string): Piece => ({ text, owners: [...changes.keys()] });
  const each = (wrap: (variant: string, test: string) => string): Piece[] =>
    [...variants].map(([variant, owners]) => {
      const test = owners.map((id) => `ELECTION_SWITCH == ${id}`).join(" || ");
      return { text: wrap(variant, test), owners, isVariant: true };
    });
  const choices = each((variant, test) => `if (${test}) { ${variant}\n} else`);
  if (role === "gap") return [...choices, frame("{}")];
  if (role === "statement") return [frame("{"), ...choices, frame("{"), ...original, frame("}}")];

  const cast = `(${{ test: "bool", branch: "bool", effect: "void", value: type }[role]})`;
  const watch = role === "branch" ? "ELECTION_BRANCH" : cast;
  return [
    frame("("),
    ...each((variant, test) => `${test} ? ${watch}(${variant}) :`),
    frame(`${cast}(`),
    ...original,
    frame("))"),
  ];
}
