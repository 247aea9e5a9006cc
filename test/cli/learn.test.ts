import { expect, test } from "vitest";
import { learnWords } from "../../worker/judge/wording/index.ts";
import { election } from "../support/command.ts";

test("it lists the page's steps, prints one with its times, and refuses another name", () => {
  const listed = election(["learn"]).stdout.match(/^[a-z]+/gm);
  expect(listed).toEqual(Object.keys(learnWords.lessons));
  expect(election(["learn", "greedy"]).stdout).toMatch(
    /at least 18 hours.*17 hours.*learn subsets/s,
  );
  expect(election(["learn", "gredy"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("greedy"),
  });
});
