import { expect, test } from "vitest";
import * as ja from "../../site/app/languages/ja.ts";
import * as zh from "../../site/app/languages/zh.ts";
import { subtasksOf } from "../../worker/core/campaign/subtasks.ts";
import { checkpointCases } from "../../worker/core/cases/checkpoints.ts";
import { trials } from "../../worker/core/cases/trials.ts";
import { checkpointWords } from "../../worker/judge/wording/index.ts";
import { judge, parse, solve, suite, write } from "../../worker/library.ts";
import { cubicHours } from "../support/reference.js";

const CASES = checkpointCases();
const CODES = [...new Set(CASES.map(({ code }) => code))];
const hoursOf = (campaign) => solve(campaign).hours;

/** Judges a function from a campaign to its output. An input that breaks the task's rules throws. */
const judged = (program, options = {}) =>
  judge(
    async (input) => {
      const result = program(parse(input));
      return { seconds: 0, ...(result.mishap ? result : { output: `${result}` }) };
    },
    { subtask: 3, ...options },
  );
const failedIn = ({ checkpoints }) =>
  checkpoints.filter(({ isPassed }) => !isPassed).map(({ code }) => code);

/** No known cause sorts so. */
const ODD_ORDER = (x, y) => (x.a > 99 || y.a > 99 ? x.b - y.b : x.a - y.a);

/** The least time over every set of recruits. Each option is one way to misread the task. */
const bySubsets =
  ({
    price = ({ b }) => b,
    order = (x, y) => x.b - y.b,
    share = (hours, team) => hours / team,
  } = {}) =>
  ({ k, states }) => {
    const offers = states
      .filter(({ b }) => b !== null)
      .slice(0, 8)
      .sort(order);
    const times = Array.from({ length: 2 ** offers.length }, (_, bits) => {
      const team = offers.filter((_, at) => bits & (1 << at));
      const votes = states.filter((state) => !team.includes(state)).map(({ a }) => a);
      const rest = votes.sort((x, y) => x - y).slice(0, Math.max(0, k - team.length));
      return [
        ...team.map((state, at) => share(price(state), at + 1, true)),
        ...rest.map((a) => share(a, team.length + 1, false)),
      ].reduce((x, y) => x + y);
    });
    return Math.min(...times).toFixed(6);
  };

test("they open the suite, and stay out of a stress test", () => {
  const inputs = CASES.map(({ campaign }) => write(campaign));
  const inputsOf = (cases) => [...cases].map(({ campaign }) => write(campaign));
  expect(inputsOf(suite()).slice(0, inputs.length)).toEqual(inputs);
  const stressed = inputsOf(trials({ subtask: 7, seed: 1, cases: 50 }));
  expect(stressed.filter((input) => inputs.includes(input))).toEqual([]);
});

test.each([checkpointWords, ja.checkpointWords, zh.checkpointWords])(
  "every reason ends in the true answer, and its sum comes to that (%#)",
  ({ rules }) => {
    for (const { code, index, campaign } of CASES) {
      const [, sum, answer] = /(?:(\d[\d/ +]*) = )?(\d+(?:\.\d)?)\D*$/.exec(
        rules[code].reasons[index],
      );
      const terms = (sum ?? answer).split("+").map((term) => term.split("/"));
      const total = terms.reduce((all, [hours, team = 1]) => all + hours / team, 0);
      expect([Number(answer), total], code).toEqual(Array(2).fill(cubicHours(campaign)));
    }
  },
);

test("a right program passes those that fit the subtask, or those among its cases", async () => {
  const codesWith = async (options) => {
    const report = await judged(hoursOf, options);
    expect([failedIn(report), report.advice]).toEqual([[], null]);
    return report.checkpoints.map(({ code }) => code);
  };
  expect(await codesWith({})).toEqual(CODES);
  expect(await codesWith({ subtask: 1 })).toEqual(["no-offer", "cheapest-votes"]);
  expect(await codesWith({ cases: [CASES[3], suite().at(20), CASES[0]] })).toEqual([
    "one-state",
    "one-recruit",
  ]);
});

const greedily =
  (sizeOf) =>
  ({ k, states }) => {
    const offers = states.filter(({ b }) => b !== null).sort((x, y) => x.b - y.b);
    const team = offers.slice(0, Math.min(k, sizeOf(k, offers)));
    const votes = states
      .filter((state) => !team.includes(state))
      .map(({ a }) => a)
      .sort((x, y) => x - y);
    const shares = [
      ...team.map(({ b }, at) => b / (at + 1)),
      ...votes.slice(0, k - team.length).map((a) => a / (team.length + 1)),
    ];
    return shares.reduce((x, y) => x + y).toFixed(6);
  };
const noVoteForRecruits = ({ k, states }) =>
  states.length > k
    ? hoursOf({ k: k + 1, states }).toFixed(6)
    : states.reduce((sum, { a }) => sum + a, 0);

// biome-ignore format: one program a line
test.each([
  ["one-state", "checkpoint", "together", (c) => (c.k === 1 ? c.states[0].a / 2 : hoursOf(c)), "Your 6 is A₁/2"],
  ["one-recruit", "checkpoint", "together", bySubsets({ price: ({ a, b }) => 2 * a + b }), "both the A and the B of state 1"],
  ["one-recruit", "checkpoint", "together", bySubsets({ share: (hours, team) => hours / (0.5 + team / 2) }), "No team makes that"],
  ["fractions", "checkpoint", "printing", bySubsets({ share: (hours, team) => Math.ceil(hours / team) }), "a time that no plan takes"],
  ["two-recruits", "checkpoint", "together", bySubsets({ share: (hours, team, isRecruit) => hours / (isRecruit ? 1 : team) }), "Your 404 is B₁ + B₂ + A₃/3"],
  ["cheapest-votes", "checkpoint", "alone", noVoteForRecruits, "only 2 votes must be won"],
  ["two-recruits", "worse-plan", "order", bySubsets({ order: (x, y) => y.a * y.b - x.a * x.b }), "before state 1, whose B is smaller"],
  ["recruit-order", "worse-plan", "order", bySubsets({ order: ODD_ORDER }), "before state 2, whose B is smaller"],
  ["two-recruits", "worse-plan", "order", greedily((k) => k >> 1), "Try every team size"],
  ["one-recruit", "worse-plan", "order", greedily((_, offers) => offers.filter(({ a, b }) => b < 2 * a).length), "Your 972 is A₁ + A₂."],
])("on %s, the advice is %s and teaches %s (%#)", async (checkpoint, code, lesson, program, words) => {
  const { advice, finding, checkpoints } = await judged(program);
  expect(checkpoints.map(({ code }) => code)).toEqual(CODES);
  expect(advice).toMatchObject({ code, lesson, line: null, message: expect.stringContaining(words) });
  expect(finding.input).toBe(write(CASES.find((each) => each.code === checkpoint).campaign));
  if (code === "worse-plan") expect([finding.plan.solution.hours, advice.help]).toEqual([Number(finding.output), expect.not.stringContaining("Print")]);
});

test("a wrong price on a sample outranks a real plan on a checkpoint", async () => {
  const program = (c) =>
    c.states[0].a === 1 ? Math.floor(hoursOf(c)) : greedily((k) => k >> 1)(c);
  const { finding, advice, samples } = await judged(program);
  expect([finding.sample, finding.output, advice.code]).toEqual([1, "5", "broken-rule"]);
  expect(samples.map(({ sample }) => sample)).toEqual([1, 2, 3, 4]);
  expect(samples[0].isPassed).toBe(false);
});

test("a hang in every subtask leads, though a smaller input is answered wrongly", async () => {
  const hangs = { output: "", seconds: 9, mishap: { verdict: "time-out" } };
  const program = (c) => (c.states.some(({ b }) => b === null) ? hangs : c.states[0].b);
  expect((await judged(program, { subtask: undefined })).advice.code).toBe("endless");
});

test("a program for subtasks 1 and 2 is led to the next", async () => {
  const asFree = ({ a, b }) => ({ a, b: b && a });
  const program = ({ k, states }) => hoursOf({ k, states: states.map(asFree) }).toFixed(6);
  const { advice } = await judged(program, { subtask: undefined });
  expect([advice.lesson, advice.help]).toEqual(["subsets", expect.stringContaining("23 more")]);
});

test.each(CASES)(
  "a program that fails only $name is not told that we cannot tell why",
  async ({ campaign, code }) => {
    const report = await judged((c) => hoursOf(c) + 7 * (write(c) === write(campaign)));
    expect([report.score, failedIn(report), report.advice.code]).toEqual([0, [code], "checkpoint"]);
  },
);

test("they stop at the first time-out, and are told as they are run", async () => {
  const seen = [];
  const hangs = (c) =>
    c.states.length === 3 ? { output: "", mishap: { verdict: "time-out" } } : 0;
  const { checkpoints } = await judged(hangs, {
    onProgress: (progress) => seen.push(progress.checkpoints.length),
  });
  expect([checkpoints.map(({ code }) => code), seen.slice(0, 3)]).toEqual([
    CODES.slice(0, 3),
    [0, 1, 2],
  ]);
});

test.each([
  [6, "recruit-order", 0],
  [2, "free-recruit", ""],
  [3, "recruit-order", -1],
])("an attempt at subtask %i is helped inside it", async (target, checkpoint, otherwise) => {
  const wrong = bySubsets({ order: (x, y) => y.b - x.b || 1 });
  const oddly = bySubsets({ order: ODD_ORDER });
  const program = (c) =>
    subtasksOf(c).includes(target) ? (target === 2 ? wrong : oddly)(c) : otherwise;
  const { finding, advice } = await judged(program, { subtask: undefined });
  expect(finding).toMatchObject({ target, checkpoint });
  expect(advice.problem).toContain(`outside subtask ${target}`);
});
