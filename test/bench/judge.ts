import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inTurns, round } from "./statistics.ts";

const LOOP = "compile, and a shell loop";
export const ROUNDS = 3;
export const CUBIC = "test/programs/cubic.cpp";
const GREEDY = "test/programs/greedy.cpp";

function run(file, args) {
  const { status, stdout, stderr } = spawnSync(file, args, { encoding: "utf8" });
  if (status > 1 || stderr.replace(/^election: precompiling.*\n/, ""))
    throw new Error(stdout + stderr);
  return stdout;
}

export const runJudge = (...args) =>
  JSON.parse(run(process.execPath, ["dist/cli/main.js", "judge", "--json", ...args]));

export function benchJudge() {
  const folder = mkdtempSync(join(tmpdir(), "election-"));
  const loop = `g++ -std=gnu++2a -O2 -DONLINE_JUDGE -o "$0/a" ${CUBIC} && for f in "$0"/*.in; do "$0/a" <"$f" >>"$0/out"; done`;
  const runs = {
    [LOOP]: () => run("sh", ["-c", loop, folder]),
    "judge, right cubic": () => runJudge(CUBIC),
    "judge, greedy, with no search": () => runJudge("--no-fix", GREEDY),
    "judge, greedy": () => runJudge(GREEDY),
  };
  try {
    spawnSync(process.execPath, ["dist/cli/main.js", "generate", "--suite", "--out", folder]);
    const medians = inTurns(ROUNDS, runs);
    const rows = Object.entries(medians).map(([name, ms]) => [
      name,
      { seconds: round(ms / 1000, 1), "times the loop": round(ms / medians[LOOP], 2) },
    ]);
    console.log(`election judge: the median of ${ROUNDS} rounds`);
    console.table(Object.fromEntries(rows));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
