// This checkout's command beside an earlier release's, in turns. $EARLIER names that one's checkout, built.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SLIPS } from "../corpus/slips.js";
import { CUBIC } from "./judge.ts";
import { inTurns, percentile, round } from "./statistics.ts";

const CLASS = [
  "votes-only",
  "heap-greedy",
  "one-table",
  "new-helper-counts",
  "local-files",
  "wide-semicolon",
  "pair-order",
  "empty-vector",
]
  .map((name) => `test/corpus/attempts/${name}.cpp`)
  .concat(CUBIC, "docs/guide/cubic.cpp");

function timesOf(rounds, ...args) {
  const judging = (checkout) => () => {
    const { status, stderr } = spawnSync(process.execPath, [
      join(checkout, "dist/cli/main.js"),
      "judge",
      ...args,
    ]);
    if (status > 1) throw new Error(`${stderr}`);
  };
  const { earlier, now } = inTurns(rounds, {
    earlier: judging(process.env.EARLIER),
    now: judging("."),
  });
  return {
    earlier: round(earlier / 1000, 1),
    now: round(now / 1000, 1),
    ratio: round(now / earlier, 2),
  };
}

export function benchRelease() {
  if (!process.env.EARLIER) return console.log("Set EARLIER to compare with an earlier release.");
  const folder = mkdtempSync(join(tmpdir(), "election-"));
  const slips = SLIPS.filter((_, index) => index % 17 === 0).map(({ source }) => {
    writeFileSync(join(folder, "main.cpp"), source);
    return timesOf(1, join(folder, "main.cpp"));
  });
  rmSync(folder, { recursive: true });
  const medianOf = (name) => [
    name,
    percentile(
      slips.map((slip) => slip[name]),
      0.5,
    ),
  ];
  console.table({
    "a right program": timesOf(3, CUBIC),
    [`a slip's fix, the median of ${slips.length}`]: Object.fromEntries(
      Object.keys(slips[0]).map(medianOf),
    ),
    "a class of ten": timesOf(1, ...CLASS),
  });
}
