import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SHAPE_NAMES } from "../../worker/core/cases/shape-names.ts";
import { generate, parse, solve, write } from "../../worker/core/index.ts";
import { medianMs, percentile, round } from "./statistics.ts";

const PROCESSES = 41;
const BARE_SCRIPT = 'console.log(require("fs").readFileSync(0, "utf8").length);';

function splitAndSort(text) {
  const [n, , ...hours] = text.trim().split(/\s+/).map(Number);
  const states = Array.from({ length: n }, (_, i) => ({ a: hours[2 * i], b: hours[2 * i + 1] }));
  return states.sort((left, right) => left.b - right.b);
}

function warm() {
  const rows = SHAPE_NAMES.map((shape) => {
    const text = write(generate({ shape, n: 500, k: 500 }));
    // The machine's speed drifts, so the two take turns.
    const turns = [1, 2, 3].map(() => ({
      ours: medianMs(() => solve(parse(text))),
      floor: medianMs(() => splitAndSort(text)),
    }));
    return turns.sort((left, right) => left.ours / left.floor - right.ours / right.floor)[1];
  });

  return rows.reduce((slowest, row) => (row.ours > slowest.ours ? row : slowest));
}

function wholeProcess() {
  const folder = mkdtempSync(join(tmpdir(), "election-"));
  const scripts = { ours: "dist/cli/main.js", floor: join(folder, "bare.cjs") };
  writeFileSync(scripts.floor, BARE_SCRIPT);
  const input = write(generate({ n: 500, k: 500 }));
  const times = { ours: [], floor: [] };
  for (let i = 0; i < PROCESSES; i++) {
    for (const [name, script] of Object.entries(scripts)) {
      const start = performance.now();
      // Node starts faster in an empty environment.
      if (spawnSync(process.execPath, [script], { input, env: {} }).status !== 0)
        throw new Error(name);
      times[name].push(performance.now() - start);
    }
  }
  rmSync(folder, { recursive: true });
  return { ours: percentile(times.ours, 0.5), floor: percentile(times.floor, 0.5) };
}

export function benchFloor() {
  const rowOf = ({ ours, floor }) => ({
    ms: round(ours, 2),
    floor: round(floor, 2),
    times: round(ours / floor, 2),
  });
  console.log("N = K = 500, beside the least that any program must do: medians");
  console.table({
    "election, as a process": rowOf(wholeProcess()),
    "parse and solve, warm, slowest shape": rowOf(warm()),
  });
}
