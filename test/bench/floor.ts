import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SHAPE_NAMES } from "../../worker/core/cases/shape-names.ts";
import { generate, parse, solve, write } from "../../worker/core/index.ts";
import { inTurns, round } from "./statistics.ts";

const PROCESSES = 61;
const WARM_CALLS = 1001;
const BARE_SCRIPT = 'console.log(require("fs").readFileSync(0, "utf8").length);';

function splitAndSort(text) {
  const [n, , ...hours] = text.trim().split(/\s+/).map(Number);
  const states = Array.from({ length: n }, (_, i) => ({ a: hours[2 * i], b: hours[2 * i + 1] }));
  return states.sort((left, right) => left.b - right.b);
}

function warm() {
  const rows = SHAPE_NAMES.map((shape) => {
    const text = write(generate({ shape, n: 500, k: 500 }));
    return inTurns(WARM_CALLS, {
      ours: () => solve(parse(text)),
      floor: () => splitAndSort(text),
    });
  });

  return rows.reduce((slowest, row) => (row.ours > slowest.ours ? row : slowest));
}

function wholeProcess() {
  const folder = mkdtempSync(join(tmpdir(), "election-"));
  const bare = join(folder, "bare.cjs");
  writeFileSync(bare, BARE_SCRIPT);
  const input = write(generate({ n: 500, k: 500 }));
  const running = (script) => () => {
    // Node starts faster in an empty environment.
    const { status } = spawnSync(process.execPath, [script], { input, env: {} });
    if (status !== 0) throw new Error(script);
  };
  const times = inTurns(PROCESSES, {
    ours: running("dist/cli/main.js"),
    floor: running(bare),
  });
  rmSync(folder, { recursive: true });
  return times;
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
