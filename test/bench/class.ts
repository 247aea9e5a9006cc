import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { inTurns, round } from "./statistics.ts";

const CLASS = [
  "test/programs/cubic.cpp",
  "test/programs/greedy.cpp",
  "site/app/judge/example.cpp",
  "test/corpus/attempts/wide-semicolon.cpp",
  "test/corpus/fresh/majority.py",
];

/** What the sandbox costs. A bwrap that fails stands for a machine with none. */
export function benchClass() {
  const folder = mkdtempSync(join(tmpdir(), "election-"));
  writeFileSync(join(folder, "bwrap"), "#!/bin/sh\nexit 1", { mode: 0o755 });
  const tables = new Set();
  const judgeWith = (PATH) => () => {
    const args = ["dist/cli/main.js", "judge", "--csv", ...CLASS];
    tables.add(`${spawnSync(process.execPath, args, { env: { ...process.env, PATH } }).stdout}`);
  };
  const { confined, free } = inTurns(3, {
    confined: judgeWith(process.env.PATH),
    free: judgeWith(folder + delimiter + process.env.PATH),
  });
  rmSync(folder, { recursive: true });
  console.log(`A class of ${CLASS.length}: median seconds`);
  console.table({
    confined: round(confined / 1000, 1),
    free: round(free / 1000, 1),
    times: round(confined / free, 2),
    "the same table": tables.size === 1,
  });
}
