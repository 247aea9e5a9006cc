import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { percentile, round } from "./statistics.ts";

export const ROUNDS = 3;
export const CUBIC = "test/programs/cubic.cpp";
export const GREEDY = "site/app/judge/greedy.cpp";

function secondsOf(file, args, status = 0) {
  const start = performance.now();
  const result = spawnSync(file, args, { encoding: "utf8" });
  if (result.status !== status) throw new Error(result.stdout + result.stderr);
  return (performance.now() - start) / 1000;
}

export const judgeSeconds = (source) =>
  secondsOf(process.execPath, ["dist/cli/main.js", "judge", source], source === CUBIC ? 0 : 1);

export function benchJudge() {
  const folder = mkdtempSync(join(tmpdir(), "election-"));
  const loop = `g++ -std=gnu++2a -O2 -DONLINE_JUDGE -o "$0/a" ${CUBIC} && for f in "$0"/*.in; do "$0/a" <"$f" >"$0/out"; done`;
  const runs = {
    "compile, and a shell loop": () => secondsOf("sh", ["-c", loop, folder]),
    "judge, right cubic": () => judgeSeconds(CUBIC),
    "judge, greedy": () => judgeSeconds(GREEDY),
  };
  try {
    secondsOf(process.execPath, ["dist/cli/main.js", "generate", "--suite", "--out", folder]);
    const rounds = Array.from({ length: ROUNDS }, () => Object.values(runs).map((run) => run()));
    const median = (index) =>
      percentile(
        rounds.map((times) => times[index]),
        0.5,
      );
    const rows = Object.keys(runs).map((name, index) => [
      name,
      { seconds: round(median(index), 1), "times the loop": round(median(index) / median(0), 2) },
    ]);
    console.log(`election judge: the median of ${ROUNDS} rounds`);
    console.table(Object.fromEntries(rows));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
