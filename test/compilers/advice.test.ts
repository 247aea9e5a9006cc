// test/browser/reports/parity.ts has the advice that the command and the page are both held to.
import { expect, test } from "vitest";
import { SLIPS } from "../corpus/slips.js";
import { election, fatesIn, judge, scratchFolder } from "../support/command.ts";
import { libraryOf } from "../support/library.ts";
import { above, adviceIn, atStart, cubicWith, FIXES, GREEDY } from "../support/programs.ts";
import { renamed } from "../support/rename.ts";

const { folder, file } = scratchFolder();
const [[BOUND]] = Object.values(FIXES);

test.each([
  [GREEDY, /Cause: /],
  ["int main() { sotr(); }", /Compile error\. The program does not/],
  [
    '#include <cstdio>\nint main() { for (int i = 0; i < 99; i++) puts("debug"); }',
    /Your output: /,
  ],
])("a report fits a screen, and --verbose has the rest (%#)", (source, rest) => {
  const [brief, verbose] = [[], ["--verbose"]].map(
    (flags) => election(["judge", "--no-fix", ...flags, file("main.cpp", source)]).stdout,
  );
  expect(brief.trimEnd().split("\n").length).toBeLessThanOrEqual(30);
  expect([brief, verbose].map((text) => text.includes("--verbose prints all"))).toEqual([
    true,
    false,
  ]);
  expect(verbose).toMatch(rest);
  expect(brief).not.toMatch(rest);
  expect(verbose.split("\n\n")[1]).toBe(brief.split("\n\n")[1]);
});

test("a fix that writes past a buffer is withheld, though it passes", () => {
  const source = cubicWith(above("char *all = new char[3000];"), [
    "cin >> n >> k;",
    "string text;\n  for (int size = 1, got = fread(all, size, 2999, stdin), at = 0; at < got * size; at++) text += all[at];\n  istringstream cin(text);\n  cin >> n >> k;",
  ]);
  const rows = fatesIn(file("main.cpp", source), "1");
  expect(rows.filter((row) => /size = 2/.test(row[4])).map((row) => [row[1], row[5]])).toEqual([
    ["withheld", expect.stringContaining("undefined behaviour")],
  ]);
});

test("a compiler that is too old is named, and the program is not blamed", () => {
  const old = file(
    "old",
    '#!/bin/sh\n[ "$1" = --version ] && echo "g++ (Some Build) 9.4.0" && exit\nexec g++ "$@" -std=gnu++17',
  );
  const source = file("main.cpp", cubicWith(atStart('cerr << format("{}", 1);')));
  const { status, stdout } = election(["judge", source], "", [], { CXX: `sh ${old}` });
  expect([status, stdout]).toEqual([
    2,
    expect.stringMatching(
      /^The program could not be judged.*g\+\+ 9\.4\.0, is too old for format/s,
    ),
  ]);
});

test.each([
  ["main.c", cubicWith(), ["wrong-language", 1]],
  ["main.py", "def first(row):\n    return row[0]\nprint(first([]))", ["crash", 2]],
])("%s is advised in its own terms", (name, source, advice) => {
  expect(adviceIn(judge("--subtask", "1", file(name, source))).slice(1, 3)).toEqual(advice);
});

test.each([
  ["macros", 1],
  ["globals", 2],
  ["reader", 3],
])("with new names, %s gets the same lines and the same fix", async (program, seed) => {
  const { source } = SLIPS.filter((slip) => slip.program === program)[seed];
  const other = await renamed(source, seed);
  const [before, after] = [source, other.source].map((text) =>
    judge("--subtask", "3", file("main.cpp", text)),
  );
  const linesOf = ({ advice, bill }) => [advice.line, bill?.items.map(({ line }) => line)];
  expect([linesOf(after), after.fix.source]).toEqual([
    linesOf(before),
    other.rename(before.fix.source),
  ]);
  expect(other.source).not.toBe(source);
});

test("a slip is found under a long library, and a search that is declined says why", () => {
  const { fix } = judge(
    "--subtask",
    "3",
    file("main.cpp", BOUND.replace(...above(libraryOf(5000)))),
  );
  expect(fix.edits).toMatchObject([{ line: 5025 }]);
  const long = BOUND.replace(...atStart("if (n < 0) k++;\n".repeat(1500)));
  const { score, notes } = judge("--subtask", "3", file("main.cpp", long));
  expect([score, notes.at(-1)]).toEqual([
    0,
    { code: "fix-not-sought", message: expect.stringContaining("10,000 words") },
  ]);
});

test("a class gets a row for each file, and one bad file stops nothing", () => {
  const files = [
    file("a\nb \x1b.cpp", GREEDY),
    `${folder}/gone.cpp`,
    file("Main.java", ""),
    file("right.cpp", cubicWith()),
  ];
  const { status, stdout } = election(["judge", ...files]);
  expect([status, ...stdout.trimEnd().split("\n").slice(1, 5)]).toEqual([
    2,
    expect.stringMatching(/a\\nb \\u\{?0*1b\}?\.cpp +10 +1 2 +it recruits greedily$/),
    expect.stringMatching(/gone\.cpp .*not judged: cannot read/),
    expect.stringMatching(/Main\.java .*not judged/),
    expect.stringMatching(/right\.cpp +100 +1 2 3 4 5 6 7 +accepted$/),
  ]);
});

const own = scratchFolder();
test("a folder's reports come as a list", () => {
  const files = ["s10.py", "s9.py"].map((name) =>
    own.file(name, "n, k, *h = map(int, open(0).read().split())\nprint(sum(sorted(h[::2])[:k]))"),
  );
  own.file(".DS_Store", "");
  const { status, stdout } = election(["judge", "--json", "--subtask", "1", own.folder]);
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    files.reverse().map((file) => ({ file, score: 5, advice: null })),
  ]);
});
