import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "../../worker/core/index.ts";
import { COMMAND, CONTESTANT, election, scratchFolder, stress } from "../support/command.ts";
import { cubicHours, greedyHours } from "../support/reference.js";

const { folder } = scratchFolder();

function isRunning(pid) {
  // Where nothing reaps orphans, a killed process stays listed as a zombie.
  const status = `/proc/${pid}/stat`;
  try {
    process.kill(pid, 0);
    return !(existsSync(status) && readFileSync(status, "utf8").includes(") Z "));
  } catch {
    return false;
  }
}

async function expectAllEnded(pidFile) {
  const pids = readFileSync(pidFile, "utf8").trim().split("\n").map(Number);
  expect(pids.length).toBeGreaterThan(1);
  await expect.poll(() => pids.filter(isRunning)).toEqual([]);
}

test("the greedy is caught, named, and shrunk to three states or fewer", () => {
  const { status, stdout, stderr } = stress(["greedy"]);
  const campaign = parse(stdout);
  expect(status).toBe(1);
  expect(campaign.states.length).toBeLessThanOrEqual(3);
  expect(greedyHours(campaign) - cubicHours(campaign)).toBeGreaterThan(0.01);
  expect(stderr).toContain(`Your output: "${greedyHours(campaign).toFixed(9)}"`);
  expect(stderr).toContain(`The right answer is ${cubicHours(campaign)},`);
  expect(stderr).toMatch(
    /greedy choice.*election learn greedy.*Your \d+ is .*The best plan: B. \+ A.\/2 = /s,
  );
  expect(stderr).toMatch(
    /To repeat: election stress --subtask 7 --cases 200 --seed 1 --timeout 2 -- .* greedy\n$/,
  );
});

test.each([
  ["hang", 1, "Time-out. The limit is 2 s", []],
  ["flood", 1, "prints more than 64 KiB", []],
  ["leaves-child", 0, "Passed all 9 cases", ["--cases", "2"]],
])("%s leaves no process behind", async (mistake, status, words, options) => {
  const pidFile = join(folder, mistake);
  expect(stress([mistake, pidFile], options)).toMatchObject({
    status,
    stderr: expect.stringContaining(words),
  });
  await expectAllEnded(pidFile);
});

test("Ctrl+C ends the program under test too", async () => {
  const pidFile = join(folder, "interrupted");
  const child = spawn(process.execPath, [
    COMMAND,
    "stress",
    "--timeout",
    "60",
    ...CONTESTANT,
    "hang",
    pidFile,
  ]);
  await expect.poll(() => readFileSync(pidFile, "utf8")).toMatch(/\d+\n\d+\n/);
  child.kill("SIGINT");
  expect((await once(child, "exit"))[0]).toBe(130);
  await expectAllEnded(pidFile);
});

test.each(["", ">&2; exit 7"])("printing an escape %s cannot steer the terminal", (rest) => {
  const { stderr } = election(["stress", "--", "sh", "-c", `printf '\\033[2J1' ${rest}`]);
  expect(stderr).toMatch(/\\u(001b|\{1b\})\[2J/);
  expect(stderr).not.toContain("\x1b");
});

test("arguments reach the program untouched, and the repeat line quotes them", () => {
  const awkward = "it's $(touch x); *";
  const echo = ["echo", awkward];
  const { stderr } = election(["stress", "--", ...echo]);
  expect(stderr).toContain(`Your output: "${awkward}"`);
  const quoted = stderr.split(" -- ").at(-1);
  expect(spawnSync("sh", ["-c", quoted], { encoding: "utf8" }).stdout).toBe(`${awkward}\n`);
});

test.each([
  [["--", "./no-such-program"], "cannot start"],
  [["--", "python3 a.py"], "There is no shell"],
  [["--", "LICENSE"], "write ./LICENSE"],
  [["--", ""], "cannot start"],
  [[], "missing required argument"],
  [["--timeout", "0", "--", "x"], "Expected seconds"],
  [["--subtask", "8", "--", "x"], "from 1 to 7"],
])("%j is a usage error", (args, words) => {
  expect(election(["stress", ...args])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});
