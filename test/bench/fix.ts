import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { OTHER_SLIPS, STRUCTURAL_BUGS } from "../corpus/bugs.js";
import { rightProgram, SLIPS } from "../corpus/slips.js";
import { cubicHours } from "../support/reference.js";
import { runJudge } from "./judge.ts";
import { percentile, round, sampleOf } from "./statistics.ts";

/** The right program is timed again after so many slips, as the machine's speed drifts. */
const SLIPS_A_FLOOR = 10;

/** Shares nothing with the judge: Clang with its sanitizers, other cases, and the textbook DP. */
function isTrue(fix, folder) {
  const program = join(folder, "checked");
  const flags = [
    "-std=c++20",
    "-w",
    "-O1",
    "-D_GLIBCXX_ASSERTIONS",
    "-fsanitize=bounds,return",
    "-fsanitize-trap=all",
  ];
  execFileSync("clang++", [...flags, "-DONLINE_JUDGE", "-o", program, "-xc++", "-"], {
    input: fix.source,
  });
  let seed = 1;
  const random = (least, most) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return least + (seed % (most - least + 1));
  };
  const sizes = [
    ...Array(150).fill(9),
    ...Array(20).fill(100),
    ...(fix.score === 100 ? [500, 500] : []),
  ];
  return sizes.every((most) => {
    const n = most === 500 ? most : random(1, most);
    const states = Array.from({ length: n }, () => {
      const a = random(1, 1000);
      return { a, b: random(0, 3) ? random(a, 1000) : null };
    });
    const k = Math.max(random(1, n), random(1, n));
    const input = `${n}\n${k}\n${states.map(({ a, b }) => `${a} ${b ?? -1}\n`).join("")}`;
    const { status, stdout } = spawnSync(program, { input, timeout: 20_000 });
    return status === 0 && Math.abs(Number(`${stdout}`) - cubicHours({ k, states })) <= 0.01;
  });
}

/** A bug of structure has two places, and moves the lines between them, so its line may be off by `reach`. */
function benchSlips(title, all, reach = 0) {
  const slips = sampleOf(all);
  const folder = mkdtempSync(join(tmpdir(), "election-"));
  const timed = (source) => {
    writeFileSync(join(folder, "main.cpp"), source);
    const start = performance.now();
    return { ...runJudge(join(folder, "main.cpp")), ms: performance.now() - start };
  };
  let floor = {};
  const results = slips.map(({ name, program, source, lines }, index) => {
    if (floor.program !== program || index % SLIPS_A_FLOOR === 0)
      floor = { program, ...timed(rightProgram(program)) };
    const { fix, finding, notes, ms } = timed(source);
    for (const { bug } of notes) if (bug) throw new Error(bug);
    const isOnLine = fix?.edits.some(({ line }) =>
      lines.some((own) => Math.abs(own - line) <= reach),
    );
    const isFalse = fix && !isTrue(fix, folder);
    const trouble = !finding
      ? "no slip"
      : !fix
        ? "no fix"
        : isFalse
          ? "FALSE"
          : !isOnLine && "another line";
    if (trouble)
      console.log(`${trouble}, ${round(ms / floor.ms, 1)} times: ${name}`, fix?.edits ?? "");
    return { fix, isOnLine, isFalse, ms, times: ms / floor.ms };
  });
  rmSync(folder, { recursive: true });

  const fixed = results.filter(({ fix }) => fix);
  const medianOf = (name) =>
    percentile(
      fixed.map((result) => result[name]),
      0.5,
    );
  console.table({
    [title]: {
      slips: results.length,
      fixed: fixed.length,
      "on its line": fixed.filter(({ isOnLine }) => isOnLine).length,
      false: fixed.filter(({ isFalse }) => isFalse).length,
      "median s": round(medianOf("ms") / 1000, 1),
      "times the right program": round(medianOf("times"), 2),
      "at worst, with no fix": round(
        Math.max(0, ...results.map(({ fix, times }) => (fix ? 0 : times))),
        1,
      ),
    },
  });
}

export const benchFix = () => benchSlips("slips in seven programs", SLIPS);

export function benchBugs() {
  benchSlips("slips in six others", OTHER_SLIPS);
  benchSlips("bugs of structure in those", STRUCTURAL_BUGS, 1);
}
