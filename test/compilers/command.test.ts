// Each of these starts Node hundreds of times. The files beside this one have the rest of `judge` and `stress`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { subtasksOf } from "../../worker/core/campaign/subtasks.ts";
import { check, parse } from "../../worker/core/index.ts";
import { CONTESTANT, judge, scratchFolder, stress } from "../support/command.ts";

const { folder } = scratchFolder();

test("the report of a greedy program, and its saved input", () => {
  const saved = join(folder, "failing.txt");
  const { status, score, subtasks, finding } = judge(
    "--save",
    saved,
    "--",
    ...CONTESTANT,
    "greedy",
  );
  expect([status, score, finding.cause.code]).toEqual([1, 10, "greedy"]);
  expect(subtasks.map(({ points }) => points)).toEqual([5, 5, 11, 12, 33, 11, 23]);
  expect(readFileSync(saved, "utf8")).toBe(finding.input);
  expect(check(parse(finding.input), finding.output)).toMatchObject({
    verdict: finding.verdict,
    expected: finding.expected,
  });
});

test("a right program that prints two decimals passes", () => {
  expect(stress(["two-decimals"])).toEqual({
    status: 0,
    stdout: "",
    stderr: "Passed all 207 cases of subtask 7, with seed 1.\n",
  });
});

test("a crash is shrunk, and shown with what the program said", () => {
  const { status, stdout, stderr } = stress(["crash"]);
  expect([status, parse(stdout).states.length]).toEqual([1, 5]);
  expect(stderr).toMatch(/Crash\. .*exit code 7.*index out of range/s);
});

test("the shrunk case stays inside the subtask", () => {
  const { status, stdout } = stress(["minus-one"], ["--subtask", "6"]);
  expect(status).toBe(1);
  expect(subtasksOf(parse(stdout))).toContain(6);
  expect(stress(["greedy"], ["--subtask", "2", "--cases", "30"]).status).toBe(0);
});
