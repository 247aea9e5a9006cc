import { expect, test } from "vitest";
import { subtasksOf } from "../../../worker/core/campaign/subtasks.ts";
import { solve, suite } from "../../../worker/core/index.ts";
import { HEURISTICS } from "../../support/heuristics.js";

// The large cases of the suite that are not the search's would take these ideas minutes.
const cases = suite()
  .filter(({ name, campaign }) => campaign.states.length <= 20 || name.startsWith("counterexample"))
  .map(({ campaign }) => ({ campaign, hours: solve(campaign).hours, fits: subtasksOf(campaign) }));

/** The ideas that lose less than subtasks 3 to 7, as no search has found a smaller input to break them. */
// biome-ignore format: one idea a line
const HARD_TO_BREAK = [
  // Each of these is right if the time has a single valley over the team's size.
  [/^sizes (up|down)wards|^a ternary|^a bisection|^one size in/, []],
  [/^from every start, by any one change/, []],
  [/^from every start, by up to two/, [5, 6, 7]],
  [/^the greedy team's size, and 10 around/, [4, 5, 6, 7]],
];

test.each(Object.entries(HEURISTICS))("%s", (name, idea) => {
  const gaps = cases.map(({ campaign, hours }) => idea(campaign) - hours);
  const lost = new Set(cases.filter((_, index) => gaps[index] > 0.01).flatMap(({ fits }) => fits));
  const [, subtasks] = HARD_TO_BREAK.find(([pattern]) => pattern.test(name)) ?? [
    0,
    [3, 4, 5, 6, 7],
  ];
  expect([...lost].filter((subtask) => subtask > 2).sort()).toEqual(subtasks);
  // Each gives a real plan, and so never beats the solver.
  expect(Math.min(...gaps)).toBeGreaterThan(-1e-6);
});
