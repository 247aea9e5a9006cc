import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { describeBriefly } from "../../worker/cli/print/report.ts";
import { localToolchain } from "../../worker/cli/toolchain/compiler.ts";
import { BUDGETS } from "../../worker/judge/budget.ts";
import { drafterOf } from "../../worker/judge/instrument/draft.ts";
import { isSwitchable } from "../../worker/judge/instrument/hosts.ts";
import { listEdits } from "../../worker/judge/mend/list.ts";
import { build, examine, findFix, generate, judgeBuild, write } from "../../worker/library.ts";
import { STRUCTURAL_BUGS } from "../corpus/bugs.js";
import { RIGHT_NAMES, rightProgram, SLIPS } from "../corpus/slips.js";
import { election, fatesIn, scratchFolder } from "../support/command.ts";
import { above, atStart, cubicWith, FIXES, GREEDY } from "../support/programs.ts";
import { PARSER_FILES, programOf } from "../support/syntax.ts";

const { folder, file } = scratchFolder();
const [[BOUND]] = Object.values(FIXES);

function judge(source, options = [], env = {}) {
  const { status, stdout } = election(
    ["judge", "--json", ...options, file("main.cpp", source)],
    "",
    [],
    env,
  );
  expect(readFileSync(join(folder, "main.cpp"), "utf8")).toBe(source);
  expect(JSON.parse(stdout).notes.filter(({ bug }) => bug)).toEqual([]);
  return { status, ...JSON.parse(stdout) };
}
const codesOf = ({ notes }) => notes.map(({ code }) => code).filter((code) => code.includes("fix"));

test.each(Object.entries(FIXES))("%s is mended", (name, [source, line, text]) => {
  // The others show on few states, and the page mends each of them on the whole suite.
  const isWhole = name === "a small array";
  const { status, fix } = judge(source, isWhole ? [] : ["--subtask", "4"]);
  expect([status, fix.score, fix.edits.map(({ line }) => line)]).toEqual([
    1,
    isWhole ? 100 : 12,
    [line],
  ]);
  expect(fix.source.split("\n")[line - 1]).toContain(text);
  expect(fix.message).not.toContain(text);
});

test("so it is under Clang, and the mended source keeps its line ends", () => {
  const { fix } = judge(BOUND.replaceAll("\n", "\r\n"), ["--subtask", "3"], {
    CXX: "clang++ -stdlib=libc++",
  });
  expect(fix.edits).toEqual([{ line: 25, before: "j > 1", after: "j >= 1" }]);
  expect(fix.source).toBe(cubicWith(["j > 0", "j >= 1"]).replaceAll("\n", "\r\n"));
});

test("two slips at once", () => {
  const { fix } = judge(cubicWith(["j < n;", "j < k;"], [" << fixed << setprecision(10)", ""]), [
    "--subtask",
    "5",
  ]);
  expect([fix.edits.map(({ line }) => line).sort(), fix.source]).toEqual([[15, 30], cubicWith()]);
});

test("a wrong return type that does not compile gets its own fix, and no patch", () => {
  const { source } = SLIPS.find(({ name }) => name.includes("int go("));
  expect(judge(source, ["--subtask", "4"]).fix.source).toBe(rightProgram("memo"));
});

test("a program that steps outside an array and gets away with it", () => {
  const source = cubicWith(["j > 0;", "j > 1;"], ["row[0] = 0;", "row[0] = 0 * rest[m - 2];"]);
  expect(judge(source, ["--subtask", "4"]).fix).toMatchObject({ edits: [{ line: 25 }], score: 12 });
});

test("a memo that is never reset is reset, and not switched off", () => {
  const { source, lines } = SLIPS.find(({ name }) => name.includes("memset(seen"));
  const { fix } = judge(source, ["--subtask", "4"]);
  expect(fix.source).toBe(rightProgram("memo"));
  expect(lines).toContain(fix.edits[0].line);
  expect(fix.message).toContain("The memo seen is not cleared");
});

const READER = `int number() {
  int value = 0, sign = 1, c = getchar();
  for (; !isdigit(c); c = getchar()) if (c == '-') sign = -1;
  for (; isdigit(c); c = getchar()) value = 10 * value + c - '0';
  return sign * value;
}`;
const SORT = "  sort(states.begin(), states.end());\n";
const WHILE =
  "    int j = i;\n    while (j < n) {\n      later.push_back(states[j].second);\n      j++;\n    }\n";

// Each is a right program, and a bug in it. The fix must give that very program back.
// biome-ignore format: one bug a line
test.each([
  ["a sign that is never used", [above(READER), ["cin >> n >> k;", "n = number(), k = number();"], ["cin >> s.second >> s.first;", "s.second = number(), s.first = number();"]], [["sign * value", "value"]]],
  ["a sort that comes too late", [], [[SORT, ""], ["  double best", `${SORT}  double best`]]],
  ["a list that is never emptied", [["vector<int> later;", "later.clear();"], [SORT, `${SORT}  vector<int> later;\n`]], [["    later.clear();\n", ""]]],
  ["an endless loop with no braces", [["    for (int j = i; j < n; j++) later.push_back(states[j].second);\n", WHILE]], [["(j < n) {", "(j < n)"], ["j++;\n    }\n", "j++;\n"]]],
  ["memset with -1", [["fill(row, row + m + 1, 1e18)", "fill(begin(row), end(row), 1e18)"]], [["fill(begin(row), end(row), 1e18)", "memset(row, -1, sizeof row)"]]],
  ["a name that the library has", [["int n, k;", "int n, k, my_y1;"]], [["my_y1", "y1"]]],
  ["a misspelt main", [], [["main", "mian"]]],
  ["mixed streams", [["cin >> n >> k;", 'scanf("%d %d", &n, &k);']], [atStart("  ios::sync_with_stdio(false);")]],
  ["a semicolon after tabs", [["    row[0] = 0;", "\t\trow[0] = 0;"]], [["row[0] = 0;", "row[0] = 0"]]],
])("%s is mended as a teacher would, in one change", (_name, right, bug) => {
  const { fix } = judge(cubicWith(...right, ...bug), ["--subtask", "3", "--memory", "64", "--timeout", "0.5"]);
  expect([fix.source, fix.message]).toEqual([cubicWith(...right), expect.stringContaining("one change")]);
});

test("every edit has a fate and a reason, and one that passes by luck is withheld", () => {
  const source = cubicWith([
    "row[0] += vote;",
    "row[0] += vote;\n      if (i == 1 && m == 1) break;",
  ]);
  const rows = fatesIn(file("main.cpp", source), "3");
  expect(rows.pop()[0]).toContain("does not belong there");
  expect(rows.filter((row) => row.length !== 6 || !row[5])).toEqual([]);
  const reasonsFor = (fate) => rows.filter((row) => row[1] === fate).map((row) => row[5]);
  expect(reasonsFor("withheld")).toContain("it only makes a test always false");
  expect(reasonsFor("fix")).toEqual(["it scores 11"]);
});

test("a change that passes further checkpoints is a lead, and a fix names what is missing", () => {
  const source = cubicWith(["(m + 1.0)", "(m + 1)"], ["1.0 * states", "states"], [SORT, ""]);
  const { fix } = judge(source, ["--subtask", "3"]);
  expect([fix.score, fix.kinds.toSorted()]).toEqual([11, ["division", "missing-statement"]]);
  expect(fix.message).toContain("states needs to be put in order");
});

test("an attempt at one subtask is mended inside it", () => {
  const givesUp = ["cin >> n >> k;", 'cin >> n >> k; if (k < n) return puts("0"), 0;'];
  const { finding, fix } = judge(cubicWith(givesUp, ["j > 0;", "j > 1;"]));
  expect([finding.target, fix.score, fix.edits.map(({ line }) => line)]).toEqual([6, 11, [25]]);
});

test("a partial solution is mended as far as it goes, and luck on small cases is no fix", () => {
  const { source } = SLIPS.find(({ program }) => program === "quartic");
  const partial = judge(source, ["--timeout", "0.5"]).fix;
  expect([partial.source, partial.message]).toEqual([
    rightProgram("quartic"),
    expect.stringContaining("scores 56 of 100"),
  ]);
  const unfinished = GREEDY.replace("m < k;", "m < k - 1;");
  expect(judge(unfinished).fix).toBeNull();
  expect(judge(unfinished, ["--subtask", "2"]).fix).toMatchObject({ score: 5 });
});

test("a wrong idea gets its cause and no fix, and a right program no search", () => {
  const greedy = judge(GREEDY);
  expect([greedy.finding.cause.code, greedy.fix, codesOf(greedy)]).toEqual([
    "greedy",
    null,
    ["no-fix"],
  ]);
  for (const report of [judge(cubicWith(), ["--subtask", "3"]), judge(BOUND, ["--no-fix"])]) {
    expect([report.fix, codesOf(report)]).toEqual([null, []]);
  }
});

test("a slip that only makes a right method greedy is mended", () => {
  const { source } = STRUCTURAL_BUGS.find(({ name }) => name.includes("min(wait, hire) → hire"));
  const { finding, fix } = judge(source, ["--subtask", "3"]);
  expect([finding.cause.code, fix.kinds]).toEqual(["greedy", ["unused"]]);
});

test("a program that could do harm is not searched", () => {
  const witness = join(folder, "harmed");
  const report = judge(BOUND.replace(...atStart(`if (n < 0) system("touch ${witness}");`)));
  expect([report.fix, codesOf(report), existsSync(witness)]).toEqual([
    null,
    ["fix-not-sought"],
    false,
  ]);
});

test("a source that the parser cannot follow keeps its score and its exit code", () => {
  const source = BOUND.replace(...above("#define BEGIN {\n#define END }"))
    .replace("int main() {", "int main() BEGIN")
    .replace(/\}\n$/, "END\n");
  expect(judge(source, ["--subtask", "3"])).toMatchObject({ status: 1, score: 0 });
});

test("the library's search keeps to its budget, and the report says so", async () => {
  const built = await build(BOUND, localToolchain(folder, [], 1024));
  const report = await judgeBuild(built, { subtask: 3 });
  const { fix, note } = await findFix(built, report, { budget: 0, parserFiles: PARSER_FILES });
  expect([fix, note.message]).toEqual([null, expect.stringContaining("only 0 s")]);
  expect(describeBriefly({ ...report, notes: [note] }, undefined, [])).toContain(note.message);
});

/** The search on a slip, with the real compiler's drafts passed through `alter`. */
async function searchWith(alter) {
  const real = localToolchain(folder, [], 1024);
  const compile = async (job) => (job.draft === "checked" && alter(job)) || real.compile(job);
  const options = { subtask: 3, lines: false, budget: Infinity, parserFiles: PARSER_FILES };
  return examine({ source: BOUND, toolchain: { ...real, compile } }, options);
}

test("an error that names no line does not cost the fix", async () => {
  const { fix } = await searchWith(
    ({ text }) => text.includes("m <= k") && { messages: "LLVM ERROR" },
  );
  expect(fix.edits).toMatchObject([{ line: 25 }]);
});

test("a search that stops gives the true reason", async () => {
  const slow = await searchWith(() => ({ messages: "", isLate: true }));
  expect(slow.notes).toMatchObject([{ message: expect.stringContaining("device may be busy") }]);
  const { compiles } = BUDGETS;
  BUDGETS.compiles = 1;
  const capped = await searchWith(() => {}).finally(() => Object.assign(BUDGETS, { compiles }));
  expect(capped.notes).toMatchObject([{ message: expect.stringContaining("compile only") }]);
});

test.each(RIGHT_NAMES)(
  "with no edit switched on, the draft of %s behaves as the original",
  async (name) => {
    const built = await build(rightProgram(name), localToolchain(folder, [], 1024));
    const program = await programOf(built.source.text);
    const edits = (await listEdits(program)).filter((edit) => isSwitchable(edit, program));
    const draft = await drafterOf(built, program)(edits, "plain");
    expect(edits.filter(draft.idOf).length).toBeGreaterThan(0.9 * edits.length);
    const holds = fc.asyncProperty(fc.nat(), fc.integer({ min: 1, max: 25 }), async (seed, n) => {
      const input = write(generate({ seed, n, shape: "half-none" }));
      const [original, [woven]] = await Promise.all([
        built.run(input, { seconds: 10 }),
        draft.run([0], input, 1e8),
      ]);
      expect([woven.output, woven.isCut]).toEqual([`${original.output}`, false]);
    });
    await fc.assert(holds, { seed: 1, numRuns: 40 });
  },
);
