// What arrives with code that was copied from a chat or a web page.
import { lineAt, type Splice } from "./text.ts";

export interface Pasting {
  kind: "fence" | "numbers" | "entities";
  line: number;
  /** They take it out. */
  splices: Splice[];
}

const ENTITIES: Record<string, string> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  apos: "'",
  nbsp: " ",
};

const splicesAt = (
  matches: RegExpExecArray[],
  textOf: (match: RegExpExecArray) => string = () => "",
): Splice[] =>
  matches.map((match) => ({
    start: match.index,
    end: match.index + match[0].length,
    text: textOf(match),
  }));

/** The fence, and the chat's own words around it. */
function fenceIn(text: string): Splice[] {
  const fences = splicesAt([...text.matchAll(/^[ \t]*(?:`{3,}|~{3,})[\w+# \t]*(?:\n|$)/gm)]);
  const [open, close] = fences;
  if (fences.length !== 2) return fences;
  const isCode = (outside: string): boolean => /^\s*#\s*include|[;{]\s*$/m.test(outside);
  return [
    isCode(text.slice(0, open.start)) ? open : { ...open, start: 0 },
    isCode(text.slice(close.end)) ? close : { ...close, end: text.length },
  ];
}

/** Numbers that count up, each at the start of a line or on a line of its own. */
function numbersIn(text: string): Splice[] {
  const counting: RegExpExecArray[] = [];
  for (const match of text.matchAll(/^[ \t]*(\d+)(?:[.:)]|[ \t]*[|│])?[ \t]?/gm)) {
    const last = counting.at(-1);
    if (!last || Number(match[1]) === Number(last[1]) + 1) counting.push(match);
  }
  const lines = text.split("\n").filter((line) => line.trim()).length;
  return counting.length >= Math.max(3, 0.4 * lines) ? splicesAt(counting) : [];
}

function entitiesIn(text: string): Splice[] {
  const matches = [...text.matchAll(/&(?:(lt|gt|amp|quot|apos|nbsp)|#(\d{2,3}|x[\da-f]{2}));/gi)];
  // `p = &lt;` is C++, in a program that has real angle brackets.
  if (matches.length < 2 && text.includes("<")) return [];
  return splicesAt(matches, ([, name, code]) =>
    name
      ? ENTITIES[name.toLowerCase()]
      : String.fromCharCode(Number(`0${code}`)).replace("\xa0", " "),
  );
}

export function pastingsIn(text: string): Pasting[] {
  const found = { fence: fenceIn(text), numbers: numbersIn(text), entities: entitiesIn(text) };
  return Object.entries(found)
    .filter(([, splices]) => splices[0])
    .map(([kind, splices]) => ({
      kind: kind as Pasting["kind"],
      line: lineAt(text, splices[0].end - 1),
      splices,
    }));
}
