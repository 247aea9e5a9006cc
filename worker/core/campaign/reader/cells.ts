import { faultWords } from "../../wording/index.ts";
import { excerpt, type Fault, InputError, MAX_FAULTS, type Place } from "../fault.ts";
import type { Limits } from "../limits.ts";
import type { Campaign } from "../schema.ts";
import { nameOf, type Path, validate } from "../validate.ts";
import { NUMBER_FAULTS, readNumber } from "./number.ts";

/** The path of a cell in the sequence N, K, A₁, B₁, A₂, B₂ … */
export function pathOfCell(index: number): Path {
  if (index < 2) return [index === 0 ? "n" : "k"];
  return ["states", (index >> 1) - 1, index % 2 === 0 ? "a" : "b"];
}

function cellOfPath([field, state, key]: Path): number {
  if (state === undefined) return field === "k" ? 1 : 0;
  return 2 + 2 * Number(state) + (key === "b" ? 1 : 0);
}

/** Reads each cell as a number: NaN, and a fault, where it is none. Stops at the last fault shown. */
export function readNumbers(
  cells: string[],
  locate: (index: number) => Place,
): { numbers: number[]; faults: Map<number, Fault> } {
  const faults = new Map<number, Fault>();
  const numbers = cells.map((cell, index) => {
    if (faults.size === MAX_FAULTS) return Number.NaN;
    const number = readNumber(cell);
    if (typeof number === "number") return number;
    const message = faultWords[number](nameOf(pathOfCell(index)), excerpt(cell));
    faults.set(index, { code: NUMBER_FAULTS[number], message, ...locate(index) });
    return Number.NaN;
  });
  return { numbers, faults };
}

/** The campaign in the cells N, K, A₁, B₁ …, from a text or a table. Their count must fit N. */
export function readCells(
  cells: string[],
  limits: Limits,
  locate: (index: number) => Place,
): Campaign {
  const { numbers, faults } = readNumbers(cells, locate);
  const states = [];
  for (let i = 2; i < numbers.length; i += 2) states.push({ a: numbers[i], b: numbers[i + 1] });

  const faultyCells: number[] = [];
  try {
    return validate({ k: numbers[1], states }, limits, (path) => {
      faultyCells.push(cellOfPath(path));
      return locate(cellOfPath(path));
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The schema refuses NaN too, but the cell's own fault says more.
    const byCell = new Map(error.faults.map((fault, i) => [faultyCells[i], fault]));
    const merged = [...new Map([...byCell, ...faults])].sort(([left], [right]) => left - right);
    throw new InputError(merged.map(([, fault]) => fault));
  }
}
