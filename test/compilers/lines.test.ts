// The lines of bills and bottlenecks.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BOTTLENECKS } from "../corpus/bottlenecks.js";
import { election, scratchFolder } from "../support/command.ts";
import { cubicWith, GREEDY, PAYS_TWICE } from "../support/programs.ts";

const { file } = scratchFolder();

function judge(source, options = [], env = {}) {
  const report = JSON.parse(
    election(["judge", "--json", "--no-fix", ...options, file("main.cpp", source)], "", [], env)
      .stdout,
  );
  expect(report.notes.filter(({ bug }) => bug)).toEqual([]);
  return report;
}
const named = (name) => BOTTLENECKS.find((each) => each.name === name);
/** A limit that is low is met sooner. */
const limitFor = (kind) => (kind === "memory" ? ["--memory", "256"] : ["--timeout", "0.5"]);

describe.each(["g++", "clang++ -stdlib=libc++"])("under %s", (CXX) => {
  test.each([
    ["a recruit and a vote", GREEDY, ["B 21", "A 20"]],
    ["two decimals", GREEDY.replace("%.6f", "%.2f"), ["B 21", "A 20"]],
    [
      "hours that are never divided",
      cubicWith(["m = 1; m < k", "m = 1; m < 1"]),
      ["A null", "A null"],
    ],
    ["a vote paid twice", PAYS_TWICE, ["A 27"]],
  ])("the bill's lines: %s", (_name, source, items) => {
    const { bill } = judge(source, ["--subtask", "3"], { CXX });
    expect(bill.items.map(({ value, line }) => `${value} ${line}`)).toEqual(items);
  });

  test.each([
    "a vector passed by value",
    "a history that is kept",
    "a counter that is not stepped",
  ])("%s", (name) => {
    const { source, kind, line } = named(name);
    // Clang 14 lacks what the last program needs of C++20.
    const text = source.replace(
      "ranges::sort(towns, {}, &Town::ally);",
      "sort(towns.begin(), towns.end(), [](Town x, Town y) { return x.ally < y.ally; });",
    );
    expect(judge(text, limitFor(kind), { CXX }).bottleneck).toMatchObject({ kind, line });
  });
});

// Clang can link the global cube, which then costs only what is touched.
test.each(["a global cube", "a recursion with no memo", "a cube of variable length"])(
  "%s",
  (name) => {
    const { source, kind, line } = named(name);
    expect(judge(source, limitFor(kind)).bottleneck).toMatchObject({ kind, line });
  },
);

test("a vector that is declared too large is told from one that grows", () => {
  const sizes = ["vector<char> big(400000000, 1);", "vector<char> big(400000000 + n, 1);"].map(
    (code) =>
      judge(
        cubicWith(["  double best", `${code} k += big[n] - 1;\n  double best`]),
        limitFor("memory"),
      ).bottleneck,
  );
  expect(sizes.map(({ culprit, isFixedSize }) => [culprit, isFixedSize])).toEqual([
    ["container", true],
    ["container", undefined],
  ]);
});

test("a cube of vectors is led on as a cube in an array is", () => {
  const source = readFileSync("test/corpus/attempts/deep-cube.cpp", "utf8").replace(
    "vector dp(501, vector(501,",
    "vector<vector<vector<double>>> dp(501, vector<vector<double>>(501,",
  );
  const { advice } = judge(source, ["--subtask", "3", ...limitFor("memory")]);
  expect(advice).toMatchObject({ code: "memory", line: 11, lesson: "factor" });
});

test("a slow program's report names its loop, and fits one screen", () => {
  const { source, line } = named("the quartic DP");
  const { stdout } = election(["judge", file("main.cpp", source)]);
  expect(stdout).toMatch(
    new RegExp(
      `right up to N = 100.*N\\^4.*line ${line}\n.*election learn factor.*--save FILE keeps it`,
      "s",
    ),
  );
  expect(stdout).not.toContain("best plan");
  expect(stdout.split("\n").length).toBeLessThanOrEqual(26);
});

test("two loops that share the time are not blamed", () => {
  const spin = "for (volatile long x = 0; x < 40L * n * n * n; x = x + 1);";
  const { bottleneck } = judge(cubicWith(["  double best", `${spin}\n${spin}\n  double best`]), [
    "--subtask",
    "1",
    ...limitFor("time"),
  ]);
  expect(bottleneck).toMatchObject({ kind: "time", line: null });
});

test("loops that ignore N are slow, and not endless", () => {
  const loops =
    "for (int x = 0; x < 500; x++) for (int y = 0; y < 500; y++) for (int z = 0; z < 500; z++)\nfor (volatile int w = 0; w < 500; w = w + 1);";
  const { bottleneck } = judge(cubicWith(["  double best", `${loops}\n  double best`]), [
    "--subtask",
    "1",
    "--timeout",
    "0.5",
  ]);
  expect(bottleneck).toMatchObject({ kind: "time", line: 20 });
});
