import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { suite, write } from "../../worker/core/index.ts";
import { COMMAND, election, judge, scratchFolder } from "../support/command.ts";

const { folder, file } = scratchFolder();

/** Right on subtask 1. */
const cheapest = (before = "", print = "console.log") => `
const fs = require("fs");
${before}
const [n, k, ...hours] = fs.readFileSync("/dev/stdin", "utf8").trim().split(/\\s+/).map(Number);
const votes = hours.filter((_, i) => i % 2 === 0).sort((x, y) => x - y).slice(0, k);
(${print})(votes.reduce((x, y) => x + y));`;

test("a source file may open the streams by name, recurse deeply and leave files", () => {
  const habits = `fs.writeFileSync("/dev/stderr", "hello"); fs.writeFileSync("log.txt", "", { flag: "wx" });
    (function down(depth) { return depth && 1 + down(depth - 1); })(200000);`;
  const source = file(
    "habits.js",
    cheapest(habits, '(time) => fs.writeFileSync("/dev/stdout", time + "")'),
  );
  const { status, stdout } = election(["judge", source, "--subtask", "1"]);
  expect(stdout).toMatch(
    /^Score: 5 of 5\. .*estimate.*1 {2}every B is -1 {2}Accepted +5\/5 +[\d.]+ s +\d+ MB/s,
  );
  expect([status, readdirSync(folder).includes("log.txt")]).toEqual([0, false]);
});

test.each([
  [
    "memory",
    null,
    cheapest("const held = Buffer.alloc(4e8, 1);"),
    ["--memory", "100", "--timeout", "20"],
  ],
  ["format-error", "freopen", cheapest("", '(time) => fs.writeFileSync("out.txt", time + "")'), []],
  ["compile-error", null, "const = 1;", []],
])("%s, caused by %s", (verdict, code, source, options) => {
  const { status, subtasks, finding } = judge(
    "--subtask",
    "1",
    ...options,
    file("main.js", source),
  );
  expect([status, subtasks[0].verdict, finding.cause?.code ?? null]).toEqual([1, verdict, code]);
});

test("stress takes a source file, and options after it", () => {
  expect(
    election(["stress", file("right.js", cheapest()), "--subtask", "1", "--cases", "2"]),
  ).toEqual({
    status: 0,
    stdout: "",
    stderr: "Passed all 3 cases of subtask 1, with seed 1.\n",
  });
});

test.each(["judge", "stress"])("%s warns of our option among the program's", (name) => {
  const { stderr } = election([name, "--", "true", "--subtask", "1"]);
  expect(stderr).toContain("warning: --subtask goes to your program");
});

test("a command keeps its options where the shell has dropped the --", () => {
  const { finding } = judge("--subtask", "1", "sh", "-c", "echo 7");
  expect(finding.output).toBe("7\n");
});

test("a report on a command has no diagnostics and no fix", () => {
  expect(judge("--subtask", "1", "--", "true")).toMatchObject({
    diagnostics: [],
    bill: null,
    bottleneck: null,
    fix: null,
  });
});

test("a program that sleeps is stopped, though it uses no CPU", () => {
  const { finding } = judge("--subtask", "1", "--timeout", "0.1", "--", "sleep", "600");
  expect(finding.detail).toContain("The limit is 0.1 s");
});

test("Ctrl+C removes the scratch folder", async () => {
  const TMPDIR = join(folder, "temporary");
  mkdirSync(TMPDIR);
  const args = [COMMAND, "judge", "--timeout", "60", file("hang.js", "for (;;);")];
  const child = spawn(process.execPath, args, { env: { ...process.env, TMPDIR } });
  await expect.poll(() => readdirSync(TMPDIR, { recursive: true }).join()).toContain("input");
  child.kill("SIGINT");
  expect([(await once(child, "exit"))[0], readdirSync(TMPDIR)]).toEqual([130, []]);
});

test.each([
  [["no-such.cpp"], "cannot read"],
  [[file("Main.java", "")], "is Java, which election does not build"],
  [[file("Main.java", "")], "after --, as in:\nelection:   election judge -- java Main"],
  [[file("a.js", ""), "--jsno"], "unknown option"],
  [[file("a.js", ""), file("b.js", ""), "--show-fix"], "one program at a time"],
  [[file("a.js", ""), "--save", join(folder, "a.js")], "write over the program"],
  [[file("a.js", ""), "--save-fix", `${folder}/./a.js`], "write over the program"],
  [[file("a.cpp.txt", "")], "Rename it to"],
  [[folder, "--cvs"], "unknown option"],
  [["--no-fix", "--save-fix", "b.js", "a.js"], "needs the search"],
  [["--", "./no-such-program"], "cannot start"],
  [["--memory", "0", "a.js"], "whole number"],
])("%j is a usage error", (args, words) => {
  expect(election(["judge", ...args])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});

test("a missing compiler says what to install", () => {
  const { status, stderr } = election(["judge", file("a.cpp", "")], "", [], {
    CXX: "no-such-compiler",
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining("Install GCC or Clang")]);
});

test("generate --suite writes the judge's cases in order", () => {
  const out = join(folder, "suite");
  expect(election(["generate", "--suite", "--out", out]).status).toBe(0);
  const inputs = readdirSync(out).filter((name) => name.endsWith(".in"));
  expect(inputs.map((name) => readFileSync(join(out, name), "utf8"))).toEqual(
    suite().map(({ campaign }) => write(campaign)),
  );
  expect(election(["generate", "--suite"]).status).toBe(2);
});
