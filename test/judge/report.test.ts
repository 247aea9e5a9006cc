// Every field of the report that has been released, with its meaning.
import { expect, test } from "vitest";
import { readSource } from "../../worker/judge/cpp/source.ts";
import { judge, judgeBuild, parse, solve, suite } from "../../worker/library.ts";
import { MUTANTS } from "../support/mutants.js";
import { greedyHours } from "../support/reference.js";

const said = (code) => ({ code, message: expect.stringMatching(/\w\.$/) });
const running = (program) => async (input) => ({
  output: program(parse(input)),
  errors: "debugging",
  seconds: 0.01,
  megabytes: 3,
});

test("a wrong idea", async () => {
  const greedy = (campaign) => greedyHours(campaign).toFixed(2);
  const report = await judge(running(greedy), { subtask: 3 });
  const item = { line: null, isAtFault: false };
  expect(report).toMatchObject({
    score: 0,
    outOf: 11,
    subtasks: [{ subtask: 3, points: 11, verdict: "wrong-answer", seconds: 0.01, megabytes: 3 }],
    finding: {
      verdict: "wrong-answer",
      input: "2\n2\n180 210\n130 200\n",
      output: "290.00",
      expected: "275.000000000000000",
      detail: expect.stringContaining("275"),
      errors: "debugging",
      cause: said("greedy"),
      common: [],
      plan: { solution: { fraction: "290/1", collaborators: 1 } },
      isUnsteady: false,
    },
    notes: [],
    diagnostics: [],
    bill: {
      items: [
        { state: 2, value: "B", share: 1, ...item },
        { state: 1, value: "A", share: 0.5, ...item },
      ],
      isLegal: true,
      flaw: said("traded-roles"),
      message: expect.stringContaining("290 is B₂ + A₁/2"),
    },
    bottleneck: null,
    fix: null,
  });
  const { name, number } = report.finding.origin;
  expect(suite(3)[number - 1].name).toBe(name);
});

test("a cause with no bill has the plan of its model", async () => {
  // It is wrong only past the size on which a bill is read.
  const atMostTwelve = (campaign) => {
    const best = solve(campaign);
    return (best.collaborators > 12 ? solve(campaign, { collaborators: 12 }) : best).answer;
  };
  const { finding, bill } = await judge(running(atMostTwelve), { subtask: 5 });
  expect([finding.cause.code, bill]).toEqual(["collaborator-count", null]);
  expect(finding.plan.solution).toMatchObject({ collaborators: 12, answer: finding.output });
});

test("a bill that breaks a rule marks its item, and is no plan", async () => {
  const [program] = MUTANTS["new recruit helps at once"];
  const { bill, finding } = await judge(running(program), { subtask: 3 });
  expect([bill.isLegal, finding.plan]).toEqual([false, null]);
  expect(bill.items.filter(({ isAtFault }) => isAtFault)).toMatchObject([{ value: "B" }]);
});

test("a slow program", async () => {
  const run = async (input, { seconds }) => {
    const campaign = parse(input);
    const needed = 2 ** (campaign.states.length - 22);
    return needed > seconds
      ? { output: "", seconds, mishap: { verdict: "time-out" } }
      : { output: solve(campaign).answer, seconds: needed };
  };
  const { score, bottleneck, notes } = await judge(run, { subtask: 5 });
  expect([score, notes]).toEqual([0, [said("largest-passed")]]);
  expect(bottleneck).toMatchObject({
    kind: "time",
    line: null,
    culprit: null,
    exponent: null,
    isExponential: true,
    times: expect.arrayContaining([{ n: 20, seconds: 0.25 }]),
    limit: 1.6,
  });
  expect(bottleneck.message).toBe(`${bottleneck.sentences.what} ${bottleneck.sentences.next}`);
});

test("a program that does not compile", async () => {
  const messages =
    "main.cpp:2:14: error: 'y1' redeclared as different kind of entity\n/usr/include/math.h:1:1: note: before";
  const source = readSource("#include <cmath>\nint n, k; int y1;");
  expect(await judgeBuild({ source, language: "c++", messages }, { subtask: 1 })).toMatchObject({
    score: 0,
    outOf: 5,
    subtasks: [{ verdict: "compile-error", seconds: null, megabytes: null }],
    finding: {
      verdict: "compile-error",
      input: "",
      output: "",
      expected: "",
      errors: messages.split("\n")[0],
    },
    diagnostics: [{ ...said("name-taken"), line: 2, name: "y1" }],
  });
});
