// A precompiled header saves time, and changes nothing else.
import { execFile, execFileSync } from "node:child_process";
import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { SLIPS } from "../corpus/slips.js";
import { COMMAND, scratchFolder } from "../support/command.ts";
import { CACHE, COMPILERS } from "../support/headers.ts";
import { atStart, cubicWith, FIXES } from "../support/programs.ts";

const { folder, file } = scratchFolder();
const [[BOUND]] = Object.values(FIXES);
const BITS = "#include <bits/stdc++.h>";
let count = 0;

/** The report without its measurements, and whether each compile was given a precompiled header. */
async function judged(source, ELECTION_CACHE, compiler = "g++", flags = []) {
  const log = file(`log${++count}`, "");
  const spy = file(`spy${count}`, `echo "$@" >>${log}; exec ${compiler} "$@"`);
  const args = [COMMAND, "judge", "--json", "--subtask", "3", ...flags, source];
  const env = { ...process.env, ELECTION_CACHE, CXX: `sh ${spy}` };
  const ran = await promisify(execFile)(process.execPath, args, { env }).catch((error) => error);
  const compiles = readFileSync(log, "utf8").match(/.*main\.cpp.*/g) ?? [];
  return {
    report: JSON.parse(ran.stdout, (key, value) =>
      /^(?:seconds|megabytes)$/.test(key) ? 0 : value,
    ),
    served: compiles.map((line) => line.includes("opening.h")),
    stderr: ran.stderr,
  };
}

// biome-ignore format: one program a line
const OPENINGS = [
  ["a macro first", BOUND.replace(BITS, `#define _GLIBCXX_DEBUG\n${BITS}`).replace(...atStart("vector<int> none; k = none[0];")), false],
  ["a pragma first", BOUND.replace(BITS, `#pragma GCC optimize("O3")\n${BITS}`), false],
  ["another header first", BOUND.replace(BITS, `// Mine\n#include <cstdio>\n${BITS}`), true],
  ["a forgotten header", cubicWith([BITS, "#include <iostream>\n#include <vector>"]), false],
  ["an error inside the library", cubicWith(atStart("list<int> all; sort(all.begin(), all.end());")), true],
  ["a rare header, and a warning", cubicWith(atStart("register int x = mt19937()(); printf(\"%f\", x);")), true],
];

describe.each(COMPILERS)("under %s", (compiler) => {
  const { name, source } = SLIPS[compiler === "g++" ? 40 : 6];
  test.each([
    ...OPENINGS.map(([name, source, isServed]) => [name, source, isServed, ["--no-fix"]]),
    // The snapshots of corpus.test.ts hold the corpus's sample to its reports without a cache.
    [name, source, true, []],
  ])("the report is the same: %s", async (_name, source, isServed, flags) => {
    const main = file("main.cpp", source);
    const [plain, fast] = await Promise.all(
      ["off", CACHE].map((cache) => judged(main, cache, compiler, flags)),
    );
    expect(fast.report).toEqual(plain.report);
    expect([plain.served.includes(true), fast.served[0], fast.stderr]).toEqual([
      false,
      isServed,
      "",
    ]);
    if (isServed && fast.report.fix) expect(fast.served).not.toContain(false);
  });
});

function spoilUnseen(path) {
  const before = file("times", "");
  execFileSync("touch", ["-r", path, before]);
  writeFileSync(path, "x".repeat(9e4), { flag: "r+" });
  execFileSync("touch", ["-r", before, path]);
}

describe("a cache in trouble costs only time", () => {
  const cache = join(folder, "cache");
  const right = file("right.cpp", cubicWith());
  const entries = () => readdirSync(cache).filter((name) => name.startsWith("header-"));
  const inEntry = (name) => join(cache, entries()[0], name);
  // Clang's headers are the quicker to make, and it is the stricter about them.
  const outcome = async (compiler = COMPILERS[1], place = cache) => {
    const { report, served, stderr } = await judged(right, place, compiler);
    return [report.score, served.at(-1) ? "served" : /precompiling/.test(stderr) ? "made" : "none"];
  };

  test("a judging makes one missing header, and says so", async () => {
    const { report, stderr } = await judged(file("slip.cpp", BOUND), cache, COMPILERS[1]);
    expect([report.fix.score, entries().length]).toEqual([11, 1]);
    expect(stderr).toMatch(/^election: precompiling[^\n]*\n$/);
    expect(await outcome()).toEqual([11, "served"]);
  });

  test.each([
    ["cut short", () => truncateSync(inEntry("opening.h.gch"), 1e6)],
    ["damaged, with its times put back", () => spoilUnseen(inEntry("opening.h.gch"))],
    ["of changed sources", () => appendFileSync(inEntry("include/election/prelude.h"), "#error")],
    ["wrongly sealed", () => writeFileSync(inEntry("seal.json"), "{")],
  ])("one that is %s is made anew", async (_name, spoil) => {
    spoil();
    expect([await outcome(), entries().length]).toEqual([[11, "made"], 1]);
  });

  test("another compiler's header is not used, and the oldest go when the cache is full", async () => {
    const old = join(cache, `header-${"0".repeat(16)}-abcdef`);
    mkdirSync(old);
    for (const name of ["seal.json", "opening.h.gch"]) writeFileSync(join(old, name), "");
    truncateSync(join(old, "opening.h.gch"), 2e9);
    utimesSync(old, 1, 1);
    writeFileSync(join(cache, "mine.txt"), "");
    expect(await outcome(`${COMPILERS[1]} -DOTHER`)).toEqual([11, "made"]);
    expect([entries().length, readdirSync(cache).length]).toEqual([2, 3]);
  });

  test("two judgings may fill it at once", async () => {
    rmSync(cache, { recursive: true });
    const scores = (await Promise.all([outcome(), outcome()])).map(([score]) => score);
    expect([scores, await outcome()]).toEqual([
      [11, 11],
      [11, "served"],
    ]);
  });

  test("one that cannot be written is left alone", async () => {
    expect(await outcome("g++", join(right, "cache"))).toEqual([11, "none"]);
  });
});
