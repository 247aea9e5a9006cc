import { excerpt, type Fault, InputError, type Place, refuse } from "../fault.ts";
import type { Campaign, Limits } from "../schema.ts";
import { counted } from "../words.ts";
import { readCells, readNumbers } from "./cells.ts";
import { type PositionOf, positionsIn } from "./position.ts";
import type { Scan, Span } from "./scan.ts";

/** The campaign in scanned contest text: N, K, then N pairs. */
export function readText(text: string, { cells, titles }: Scan, limits: Limits): Campaign {
  const positionOf = positionsIn(text);
  const locate = (index: number): Place => positionOf(cells[index].offset);
  const texts = cells.map((cell) => cell.text);

  if (cells.length === 0) {
    if (titles.length === 0) refuse("empty", "there is no input; expected N, K, then N pairs A B");
    const message = `expected N, the number of states, at the start of a line; found ${excerpt(titles[0].text)}`;
    refuse("not-a-number", message, positionOf(titles[0].offset));
  }

  const labelled = titleHoldingN(titles, cells.length / 2);
  if (labelled) {
    const message = `${excerpt(labelled.text)} may be a title or may give N; write N and K as bare numbers, or remove the line`;
    refuse("ambiguous", message, positionOf(labelled.offset));
  }

  const n = readStateCount(texts[0], limits, locate);
  const expected = 2 + 2 * n;
  if (cells.length === expected) return readCells(texts, limits, locate);

  // With a number too few or too many the rest may have shifted, so ranges are not checked.
  const { faults } = readNumbers(texts.slice(0, expected), locate);
  const ragged = faults.size > 0 ? [] : raggedLine(cells.slice(2, expected), positionOf);
  const miscount =
    cells.length < expected ? endsEarly(cells, n, positionOf) : goesOn(cells, n, positionOf);
  throw new InputError([...faults.values(), ...ragged, miscount]);
}

/** Were "N = 3" and "K = 2" passed over as titles, the first state would be read as N and K. */
function titleHoldingN(titles: Span[], pairs: number): Span | undefined {
  const numbers = titles.flatMap((title) =>
    (title.text.match(/\d+/g) ?? []).map((digits) => ({ title, value: Number(digits) })),
  );
  return numbers.slice(0, -1).find(({ value }) => value === pairs)?.title;
}

function readStateCount(cell: string, limits: Limits, locate: (index: number) => Place): number {
  const { numbers, faults } = readNumbers([cell], locate);
  if (faults.size > 0) throw new InputError([...faults.values()]);
  const [n] = numbers;
  if (n < 1 || n > limits.states) {
    const message = `N must be a whole number from 1 to ${limits.states}; found ${n}`;
    refuse(n < 1 ? "out-of-range" : "over-limit", message, locate(0));
  }
  return n;
}

function endsEarly(cells: Span[], n: number, positionOf: PositionOf): Fault {
  const last = cells[cells.length - 1];
  const state = cells.length >> 1;
  const where =
    cells.length === 1 ? "before K" : `${cells.length % 2 ? "inside" : "before"} state ${state}`;
  return {
    code: "missing",
    message: `N says ${counted(n, "state")}, but the input ends ${where}`,
    ...positionOf(last.offset + last.text.length),
  };
}

function goesOn(cells: Span[], n: number, positionOf: PositionOf): Fault {
  const extra = cells.slice(2 + 2 * n);
  const place = positionOf(extra[0].offset);
  const isOwnLine = positionOf(cells[1 + 2 * n].offset).line !== place.line;
  const isOutput =
    (extra.length === 1 && /^\d+(\.\d+)?$/.test(extra[0].text)) ||
    extra.some((cell) => /output|出力|输出/i.test(cell.text));
  const guess = isOwnLine && isOutput ? ", and looks like the expected output" : "";
  return {
    code: "extra",
    message: `N says ${counted(n, "state")}, so ${excerpt(extra[0].text)} is extra${guess}`,
    ...place,
  };
}

/** Where most states have a line each, the first line that is no pair is the likely cause. */
function raggedLine(stateCells: Span[], positionOf: PositionOf): Fault[] {
  const lines = new Map<number | undefined, Place[]>();
  for (const place of stateCells.map((cell) => positionOf(cell.offset))) {
    if (!lines.get(place.line)?.push(place)) lines.set(place.line, [place]);
  }
  // The last line is left to the fault that says the input ends early or goes on.
  const rows = [...lines.values()].slice(0, -1);
  const ragged = rows.find((row) => row.length !== 2);
  if (!ragged || rows.some((row) => row.length > 3)) return [];
  const isShort = ragged.length === 1;
  const found = isShort ? "one value. Write -1 for no collaborator" : "three values";
  const message = `a state is the pair A B; found ${found}`;
  return [{ code: isShort ? "missing" : "extra", message, ...ragged[0] }];
}
