import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generate, solve, write } from "../../worker/core/index.ts";
import { election, scratchFolder } from "../support/command.ts";

const { folder, file } = scratchFolder();
const run = (line, ...more) => election(["generate", ...line.split(" "), ...more]);

test("prints the library's case", () => {
  const campaign = generate({ subtask: 4, seed: 9, shape: "ties", n: 6, k: 2 });
  expect(run("--subtask 4 --seed 9 --shape ties --n 6 --k 2")).toEqual({
    status: 0,
    stdout: write(campaign),
    stderr: "",
  });
});

test("writes pairs of files, and may write them again", () => {
  const out = join(folder, "new", "cases");
  for (const _ of [1, 2]) expect(run("--subtask 3 --seed 5 --count 2 --out", out).status).toBe(0);
  expect(readdirSync(out)).toHaveLength(4);
  const campaign = generate({ subtask: 3, seed: 6 });
  const read = (ending) => readFileSync(join(out, `subtask3-uniform-seed6.${ending}`), "utf8");
  expect([read("in"), read("out")]).toEqual([write(campaign), `${solve(campaign).answer}\n`]);
});

test("keeps a file that holds something else", () => {
  const mine = file("subtask7-uniform-seed1.in", "mine");
  expect(run("--out", folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("other content"),
  });
  expect(readFileSync(mine, "utf8")).toBe("mine");
});

test.each([
  ["--subtask 3 --n 8", "too many states for subtask 3"],
  ["--shape round", "uniform, b-equals-a"],
  ["--seed 1.5", "a whole number"],
  ["--count 2", "needs --out"],
  ["--seed 4294967295 --count 2 --out x", "would pass the last"],
  ["--out LICENSE/x", "cannot write"],
])("refuses %s", (line, words) => {
  expect(run(line)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
});
