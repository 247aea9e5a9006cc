import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLUTTER } from "../support/clutter.ts";
import { election, judge, scratchFolder } from "../support/command.ts";
import { atStart, cubicWith } from "../support/programs.ts";

const { folder, file } = scratchFolder();

test("a class's table names the checkpoint and freopen, and each file that does not link has its own row", () => {
  mkdirSync(join(folder, "class/project"), { recursive: true });
  file(
    "class/a.Cpp",
    cubicWith(
      ["1.0 * states[i].first / j", "1.0 * states[i].first / j + 7 * sqrt(49 + j / 999)"],
      ["m < k;", "m < k - 0 * system(0);"],
    ),
  );
  file(
    "class/b.cpp",
    cubicWith(atStart('freopen("e.in", "r", stdin); freopen("e.out", "w", stdout);')),
  );
  file("class/project/main.cpp", "int solve();\nint main() { return solve(); }");
  file("class/project/solve.cpp", "int solve() { return 0; }");
  const { stdout } = election(["judge", "--subtask", "3", join(folder, "class")]);
  expect(stdout.trimEnd().split("\n").slice(1, 5)).toEqual([
    expect.stringMatching(/a\.Cpp +0 +none +it fails the checkpoint "One recruit"/),
    expect.stringMatching(/b\.cpp .*freopen.*a small change mends it/),
    expect.stringMatching(/main\.cpp .*a function has no body/),
    expect.stringMatching(/solve\.cpp .*it has no main function/),
  ]);
});

test.each(CLUTTER.map((edit) => [edit]))("clutter costs no points and no fix (%#)", (clutter) => {
  const judged = (...slip) =>
    judge("--subtask", "3", file("main.cpp", cubicWith(clutter, ...slip)));
  expect(judged().score).toBe(11);
  expect(judged(["j > 0;", "j > 1;"]).fix.edits).toMatchObject([{ after: "j >= 1" }]);
});
