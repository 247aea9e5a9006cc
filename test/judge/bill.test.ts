import { expect, test } from "vitest";
import { isCheckpoint } from "../../worker/core/cases/checkpoints.ts";
import { differenceFromBest } from "../../worker/judge/explain/bill/difference.ts";
import { billMessage } from "../../worker/judge/explain/bill/message.ts";
import { brokenRule } from "../../worker/judge/explain/bill/rules.ts";
import { check, judge, parse, solve, suite } from "../../worker/library.ts";
import { predicts } from "../support/bills.ts";
import { MUTANTS } from "../support/mutants.js";
import { greedyHours } from "../support/reference.js";

const judged = (program) =>
  judge(async (input) => ({ output: program(parse(input)), seconds: 0 }), {
    subtask: 3,
    cases: suite(3),
  });

/** "B2 A1/2 2*A3" as items. */
const itemsOf = (text) =>
  [...text.matchAll(/(?:(-?\d)\*)?([AB])(\d)(?:\/(\d))?/g)].map(
    ([, count = 1, value, state, speakers = 1]) => ({
      state: Number(state),
      value,
      share: count / speakers,
      line: null,
    }),
  );

// The best plan is B2 A1/2 A3/2.
const CAMPAIGN = parse("4 3  20 90  100 110  120 160  400 500");
// biome-ignore format: one bill a line
test.each([
  ["", "too-few", "no vote"],
  ["B2 A1/2", "too-few", "only 2 states"],
  ["A1 A2 A3 A4", "too-many", "4 states"],
  ["B2 A1/2 A2/2 A3/2", "paid-twice", "both the A and the B of state 2"],
  ["3*A1", "paid-twice", "3 times"],
  ["B2 5*A1/6", "paid-twice", "State 1 is paid for twice"],
  ["B2 A1/2 -1*A3/2", "odd-share", "state 3's A"],
  ["B2/2 A1/2 A3/2", "recruit-speed", "2 speakers, when the team has 1"],
  ["B1 B2 A3/3", "recruit-speed", "state 2 is won by 1 speaker, when the team has 2"],
  ["B2 A1/2 A3/3", "vote-speed", "pays the B of only 1 collaborator"],
])("%j breaks a rule: %s", (bill, code, words) => {
  expect(brokenRule(CAMPAIGN, itemsOf(bill))).toMatchObject({ code, message: expect.stringContaining(words) });
});

// biome-ignore format: one bill a line
test.each([
  ["A1 B2 A3/2", "early-vote", "state 1's vote with 1 speaker"],
  ["B2 B1/2 A3/3", "recruit-order", "state 2 before state 1"],
  ["B2 A1/2 A4/2", "dearer-vote", "state 4's vote, and leaves the cheaper one of state 3"],
  ["A1 A2 A3", "team-size", "0 collaborators, and the best has 1"],
  ["B1 A2/2 A3/2", "traded-roles", "recruits in state 2, and takes state 1"],
  ["B4 A1/2 A2/2", "other-recruit", "state 4, and the best in state 2"],
])("%j is a real plan: %s", (bill, code, words) => {
  expect(brokenRule(CAMPAIGN, itemsOf(bill))).toBeUndefined();
  expect(differenceFromBest(CAMPAIGN, itemsOf(bill))).toMatchObject(
    { code, message: expect.stringContaining(words) },
  );
});

test.each([
  [[42, 45, 45], "B₂ (line 42) + A₁/2 + 2 × A₂/3 (line 45)"],
  [[null, 45, 45], "B₂ + A₁/2 (line 45) + 2 × A₂/3 (line 45)"],
])("an item with no line cannot seem to have its neighbour's: %j", (lines, sum) => {
  const items = itemsOf("B2 A1/2 2*A2/3").map((item, index) => ({ ...item, line: lines[index] }));
  expect(billMessage("865.000000\n", { items, flaw: { message: "" } })).toBe(`Your 865 is ${sum}.`);
});

test.each([
  ["two decimals", (campaign) => greedyHours(campaign).toFixed(2), "traded-roles"],
  ["a quick recruit", MUTANTS["new recruit helps at once"][0], "recruit-speed"],
  ["every vote", MUTANTS["wins every vote"][0], "too-many"],
  ["nothing", () => "0", "too-few"],
])(
  "a program that prints %s gets a bill that is true of other inputs too",
  async (_name, program, code) => {
    const report = await judged(program);
    const { bill, finding } = report;
    const values = finding.input
      .split(/\s+/)
      .slice(2, -1)
      .map(Number)
      .filter((value) => value > 0);
    expect([bill.flaw.code, await predicts(report, program)]).toEqual([code, true]);
    // The values are a checkpoint's, or else round ones that all differ.
    const round = new Set(values.filter((value) => value % 10 === 0));
    expect(isCheckpoint(parse(finding.input)) || round.size === values.length).toBe(true);
    expect([finding.output, check(parse(finding.input), finding.output).verdict]).toEqual([
      program(parse(finding.input)),
      "wrong-answer",
    ]);
    if (bill.isLegal) expect(finding.plan.solution.hours).toBeCloseTo(Number(finding.output), 1);
    else expect(finding.plan).toBeNull();
    // The cause has said it already.
    expect(bill.flaw.message === "").toBe(finding.cause?.code === "every-vote");
  },
);

test("a checkpoint's bill is read though another wrong sum lies close to it", async () => {
  // At 2 2 960 -1 12 24, these come to 24 and 30.
  const twice = ({ states: [, { a, b }] }) => Math.min(2 * a, b + a / 2);
  const isHit = ({ states }) => states.length === 2 && states[0].a > 900 && states[1].b;
  const program = (c) => (isHit(c) ? twice(c).toFixed(6) : solve(c).answer);
  const report = await judged(program);
  expect([report.finding.checkpoint, report.bill?.message]).toEqual([
    "row-order",
    expect.stringContaining("Your 24 is 2 × A₂"),
  ]);
  expect(await predicts(report, program)).toBe(true);
});

test.each([
  ["cuts fractions", MUTANTS["divides A as integers"][0]],
  ["adds a constant", (campaign) => (solve(campaign).hours + 3).toFixed(6)],
  ["prints no sum", (campaign) => Math.sqrt(solve(campaign).hours + 1).toFixed(6)],
  ["is right", (campaign) => solve(campaign).answer],
])("a program that %s gets none", async (_name, program) => {
  const { bill, finding } = await judged(program);
  expect([bill, finding?.plan ?? null]).toEqual([null, null]);
});
