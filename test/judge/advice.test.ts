import { expect, test } from "vitest";
import { adviceOn } from "../../worker/library.ts";

const POINTS = [5, 5, 11, 12, 33, 11, 23];

/** A report on a program that has won these subtasks, and fails on an input of N states. */
function reportOf({ won = [], n = 2, finding = {}, ...rest }) {
  return {
    outOf: 100,
    subtasks: POINTS.map((points, index) => ({
      subtask: index + 1,
      points,
      verdict: won.includes(index + 1) ? "accepted" : "wrong-answer",
    })),
    finding: {
      verdict: "wrong-answer",
      input: `${n}\n1\n`,
      detail: "Detail.",
      output: "0",
      expected: "12",
      errors: "",
      cause: null,
      ...finding,
    },
    ...{
      checkpoints: [],
      notes: [],
      diagnostics: [],
      bill: null,
      bottleneck: null,
      work: null,
      fix: null,
    },
    ...rest,
  };
}

const cause = (code, more) => ({ cause: { code, message: "Cause." }, ...more });
const seen = (code, line) => [{ code, line, message: "Seen." }];
const fix = (score, kinds = ["bound"]) => ({ edits: [{ line: 9 }], kinds, score, message: "Fix." });
const slow = (more) => ({
  kind: "time",
  line: 7,
  sentences: { what: "Slow.", where: "There." },
  ...more,
});
const bill = (isLegal, code) => ({
  isLegal,
  flaw: { code },
  message: "Sum.",
  items: [{ line: 4, isAtFault: !isLegal }],
});
const UNBUILT = { verdict: "compile-error", input: "" };
const AT_CHECKPOINT = {
  checkpoint: "one-state",
  input: "1\n1\n12 12\n",
  output: "0",
  expected: "12",
};
const TO_100 = [1, 2, 3, 4, 5];

// biome-ignore format: one report a line
test.each([
  ["an old compiler comes before all", { finding: UNBUILT, diagnostics: seen("old-compiler", 3), fix: fix(100) }, "old-compiler", 3, null],
  ["a fix keeps the lesson", { finding: cause("sort-key"), bill: bill(true, "team-size"), fix: fix(100) }, "fix", 9, "order"],
  ["a fix of the digits has one", { finding: cause("six-digits"), fix: fix(100) }, "fix", 9, "printing"],
  ["a method that one change makes whole needs no next one", { won: [3, 4], n: 21, finding: { verdict: "crash" }, fix: fix(100) }, "fix", 9, null],
  ["one that it only takes further still does", { won: [3, 4], n: 21, finding: { verdict: "crash" }, fix: fix(33) }, "partial-fix", 9, "choosing"],
  ["a partial fix says so", { fix: fix(28) }, "partial-fix", 9, null],
  ["what explains an error comes before it", { finding: UNBUILT, diagnostics: [...seen("compile-error", 1), ...seen("pasted", 2)] }, "pasted", 2, null],
  ["a cause has its own lesson", { won: [1], finding: cause("first-k-by-b"), bill: bill(true, "dearer-vote") }, "first-k-by-b", null, "prefix"],
  ["a lesson is linked whatever is won", { won: [1, 2], finding: cause("sort-key") }, "sort-key", null, "order"],
  ["an early vote leads to the DP", { won: [1, 2], finding: cause("early-vote", { line: 19 }) }, "early-vote", 19, "choosing"],
  ["subsets outrank the look of the output", { won: [3, 4], n: 31, finding: cause("exponent", { verdict: "format-error" }), diagnostics: seen("subsets", 8) }, "subsets", 8, "choosing"],
  ["a table that only needs room", { won: TO_100, n: 106, finding: { outgrown: { name: "f", line: 5, size: 105 } }, work: { exponent: 3, n: 500, steps: 1e8 } }, "outgrown", 5, null],
  ["a table that hides a slow method", { won: TO_100, n: 106, finding: { outgrown: { name: "f", line: 5, size: 105 } }, work: { exponent: 4, n: 500, steps: 7e9 } }, "outgrown", 5, "factor"],
  ["too many steps", { won: TO_100, n: 500, bottleneck: slow(), work: { exponent: 4, n: 500, steps: 2e9 } }, "too-many-steps", 7, "factor"],
  ["few steps, in a map", { won: [3, 4], n: 80, bottleneck: slow({ lookup: { name: "memo", line: 5 } }), work: { exponent: 4, n: 100, steps: 1e7 } }, "costly-step", 5, "constant"],
  ["with the clock alone, the way on is still named", { won: TO_100, n: 500, bottleneck: slow() }, "too-slow", 7, "factor"],
  ["plain Python", { won: TO_100, n: 260, bottleneck: slow({ line: null }), notes: [{ code: "plain-python", message: "Python." }] }, "plain-python", null, null],
  ["a program written for one subtask", { won: [3, 4], n: 21 }, "partial", null, "choosing"],
  ["one that goes wrong further on", { won: TO_100, n: 300 }, "partial", null, null],
  ["a crash", { finding: { verdict: "crash", crash: { kind: "zero-divisor" }, line: 13 } }, "crash", 13, null],
  ["a broken rule", { bill: bill(false, "recruit-speed") }, "broken-rule", 4, "together"],
  ["a poor team size", { finding: { checkpoint: "one-recruit", choice: { flaw: { code: "team-size" } } } }, "worse-plan", null, "order"],
  ["past the checkpoints, a team size is only a symptom", { finding: { choice: { flaw: { code: "team-size" } } } }, "worse-plan", null, "subsets"],
  ["a print is the cost", { won: TO_100, n: 500, bottleneck: slow({ isPrinting: true }) }, "costly-step", 7, "constant"],
  ["a checkpoint outranks a broken rule", { won: [1], finding: AT_CHECKPOINT, checkpoints: [], bill: bill(false, "recruit-speed") }, "checkpoint", 4, "together"],
  ["a crash outranks a checkpoint", { finding: { ...AT_CHECKPOINT, verdict: "crash" }, checkpoints: [] }, "crash", null, null],
  ["a table far larger than N needs", { bottleneck: slow({ kind: "memory", oversize: 20_005, cubeLoops: 3 }) }, "memory", 7, null],
  ["no lesson leads back to trying every set", { won: [3], n: 20, bottleneck: slow({ isExponential: true }) }, "too-many-steps", 7, "choosing"],
  ["no evidence", {}, "unknown", null, null],
])("%s", (_name, evidence, code, line, lesson) => {
  const advice = adviceOn(reportOf(evidence));
  expect(advice).toMatchObject({ code, line, lesson });
  expect(advice.problem.startsWith(advice.headline) && advice.headline.length < 80).toBe(true);
  expect(advice.message).toBe(`${advice.problem} ${advice.help}`.trim());
  expect(advice.message + advice.title).not.toMatch(/undefined|null|NaN|Infinity/);
});

test("a fix changes neither the reason nor its lesson", () => {
  const evidence = { finding: cause("sort-key") };
  const { problem, lesson, mistake } = adviceOn(reportOf(evidence));
  expect(adviceOn(reportOf({ ...evidence, fix: fix(100) }))).toMatchObject({
    ...{ problem, lesson, mistake, help: "Fix." },
    title: "the states are in the wrong order; a small change mends it",
  });
});

test("a right program gets none", () => {
  expect(adviceOn({ ...reportOf({}), finding: null })).toBeNull();
});
