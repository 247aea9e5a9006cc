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

// biome-ignore format: one program a line
test.each([
  ["one-state", "alone", (c) => (c.k === 1 ? c.states[0].a / 2 : hoursOf(c)), "Your 6 is A₁/2"],
  ["one-recruit", "together", bySubsets({ price: ({ a, b }) => 2 * a + b }), "both the A and the B of state 1"],
  ["fractions", "printing", bySubsets({ share: (hours, team) => Math.ceil(hours / team) }), "With 960 in the place of 961"],
  ["two-recruits", "together", bySubsets({ share: (hours, team, isRecruit) => hours / (isRecruit ? 1 : team) }), "Your 404 is B₁ + B₂ + A₃/3"],
  ["two-recruits", "order", bySubsets({ order: (x, y) => y.a * y.b - x.a * x.b }), "before state 1, whose B is smaller"],
  ["recruit-order", "order", bySubsets({ order: ODD_ORDER }), "before state 2, whose B is smaller"],
])("the first to fail gives the advice and the input: %s", async (code, lesson, program, words) => {
  const { advice, finding, checkpoints } = await judged(program);
  expect(checkpoints.map(({ code }) => code)).toEqual(CODES);
  expect(checkpoints.find(({ isPassed }) => !isPassed).code).toBe(code);
  expect(advice).toMatchObject({ code: "checkpoint", lesson, line: null });
  expect([advice.problem, advice.title]).toEqual([expect.stringContaining(words), expect.stringContaining(code)]);
  expect(finding.input).toBe(write(CASES.find((each) => each.code === code).campaign));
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
