import { expect, test } from "vitest";
import { check, judge, parse } from "../../../worker/core/index.ts";
import { MUTANTS, RIGHT } from "../../support/mutants.js";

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
