// Each program is judged on the whole suite, which takes it some hundred cubic runs.
import { expect, test } from "vitest";
import { trials } from "../../worker/core/cases/trials.ts";
import { check, judge, parse } from "../../worker/library.ts";
import { MUTANTS, RIGHT } from "../support/mutants.js";

/** A time that grows with N, the same on every machine, keeps the judge's budgets in play. */
const running = (program) => async (input) => {
  const campaign = parse(input);
  return { output: program(campaign), seconds: campaign.states.length / 400 };
};
const judged = (program) => judge(running(program), { timeout: 10 });

test.each(Object.entries(RIGHT))("a right program gets full marks: %s", async (_name, program) => {
  expect(await judged(program)).toMatchObject({ score: 100, finding: null, notes: [] });
});

test.each(Object.entries(MUTANTS))("%s", async (_name, [program, lost, code, words = ""]) => {
  const { subtasks, finding } = await judged(program);
  const failed = subtasks.filter(({ verdict }) => verdict !== "accepted");
  expect([failed.map(({ subtask }) => subtask), finding.cause?.code ?? null]).toEqual([lost, code]);
  const said = [finding.cause ?? [], finding.common].flat().map(({ message }) => message);
  expect(said.join(" ")).toContain(words);

  const campaign = parse(finding.input);
  expect(finding.output).toBe(program(campaign));
  expect(check(campaign, finding.output).verdict).toBe(finding.verdict);
});

test.each([
  ["prints with cout", 33],
  ["divides A as integers", 2],
  ["-1 as a time", 2],
  ["prints an exponent", 1],
  ["holds 100 states", 101],
])("a stress test's own cases catch a program that %s", async (name, mostStates) => {
  const [program, , code] = MUTANTS[name];
  const cases = trials({ subtask: 7, seed: 1, cases: 200 });
  const run = async (input) => ({ output: program(parse(input)), seconds: 0 });
  const { finding } = await judge(run, { subtask: 7, cases });
  expect(finding.cause?.code ?? null).toBe(code);
  expect(parse(finding.input).states.length).toBeLessThanOrEqual(mostStates);
});
