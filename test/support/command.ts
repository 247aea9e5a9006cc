import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";
import { COMPILERS } from "./headers.ts";

export const COMMAND = resolve("dist/cli/main.js");

/** Runs the built command. A compiler that one test makes up is not worth a precompiled header. */
export function election(args, input = "", nodeFlags = [], env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, COMMAND, ...args], {
    input,
    env: {
      ...process.env,
      ...(env.CXX && !COMPILERS.includes(env.CXX) && { ELECTION_CACHE: "off" }),
      ...env,
    },
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  return { status, stdout, stderr };
}

export function judge(...args) {
  const { status, stdout } = election(["judge", "--json", ...args]);
  return { status, ...JSON.parse(stdout) };
}

/** What `npm run edits` prints, as rows of cells. */
export function fatesIn(...args) {
  const printed = execFileSync(process.execPath, ["worker/scripts/edits.ts", ...args]);
  return `${printed}`
    .trimEnd()
    .split("\n")
    .map((row) => row.split("\t"));
}

export const CONTESTANT = [process.execPath, "test/support/contestant.js"];
export const stress = (program, options = []) =>
  election(["stress", ...options, "--", ...CONTESTANT, ...program]);

/** A folder that is removed after the test file, and a way to put files in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "election-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const file = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, file };
}
