import { SHAPE_NAMES } from "../../worker/core/cases/shape-names.ts";
import { generate, solve } from "../../worker/core/index.ts";
import { cubicHours } from "../support/reference.js";
import { medianMs, round } from "./statistics.ts";

const SEEDS = [1, 2, 3];

/** Ten cases of one shape side by side, since the generator stops at the task's limits. */
function tenfold(shape) {
  const parts = Array.from({ length: 10 }, (_, seed) => generate({ shape, seed, k: 500 }));
  return { k: 5000, states: parts.flatMap(({ states }) => states) };
}

export function benchSolver() {
  const rows = {};
  for (const shape of SHAPE_NAMES) {
    const cases = SEEDS.map((seed) => generate({ shape, seed, n: 500, k: 500 }));
    const times = cases.map((campaign) => medianMs(() => solve(campaign)));
    const slowest = cases[times.indexOf(Math.max(...times))];
    if (Math.abs(solve(slowest).hours - cubicHours(slowest)) > 1e-8) throw new Error(shape);
    const large = tenfold(shape);
    rows[shape] = {
      solve: Math.max(...times),
      cubic: medianMs(() => cubicHours(slowest)),
      large: medianMs(() => solve(large, { extended: true })),
    };
  }
  const worst = (column) => Math.max(...Object.values(rows).map((row) => row[column]));
  rows.slowest = { solve: worst("solve"), cubic: worst("cubic"), large: worst("large") };

  console.log(`Solver, N = K = 500: median ms, on the slowest of ${SEEDS.length} seeds`);
  const table = Object.entries(rows).map(([shape, { solve, cubic, large }]) => [
    shape,
    {
      solve: round(solve, 3),
      "cubic DP": round(cubic, 1),
      "times faster": round(cubic / solve, 0),
      "solve, N = 5,000": round(large, 1),
      "times N = 500": round(large / solve, 0),
    },
  ]);
  console.table(Object.fromEntries(table));
}
