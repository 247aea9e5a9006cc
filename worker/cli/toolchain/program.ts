import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from "node:fs";
import { join } from "node:path";
import type { Runner } from "../../core/index.ts";
import { readBytes } from "../common/files.ts";
import { builderOf } from "./languages.ts";
import { runProcess } from "./process.ts";
import { scratchFolder } from "./scratch.ts";

const LARGEST_SEARCHED_BYTES = 4 * 2 ** 20;

export type Prepared = { run: Runner } | { compileErrors: string };

/** A file in a known language, unless it is a script that can be run as it is. */
export function isSourceFile(file: string): boolean {
  // "python3 a.py" is a command in one word, and is told so when it cannot start.
  if (!builderOf(file) || (/\s/.test(file) && !existsSync(file))) return false;
  try {
    accessSync(file, constants.X_OK);
    return !(file.includes("/") && readFileSync(file, "latin1").startsWith("#!"));
  } catch {
    return true;
  }
}

/** Makes a source file, or a command, ready to run. */
export async function prepare([file, ...args]: string[], megabytes: number): Promise<Prepared> {
  const scratch = scratchFolder();
  const build = isSourceFile(file) && builderOf(file);
  if (!build) return { run: runnerOf([file, ...args], scratch, megabytes) };

  // A file that cannot be read is the user's slip, and no compile error.
  await readBytes(file);
  const { isOk, messages, command } = await build({ file, scratch, megabytes });
  if (!isOk) return { compileErrors: messages };
  const cwd = join(scratch, "run");
  mkdirSync(cwd);
  return { run: runnerOf([...command, ...args], scratch, megabytes, cwd) };
}

function runnerOf(command: string[], scratch: string, megabytes: number, cwd?: string): Runner {
  const reopens = callsFreopen(command[0]);
  return async (input, { seconds }) => {
    const run = await runProcess({ command, cwd, scratch, megabytes }, input, seconds);
    // One run must not see the files of the last.
    const left = cwd ? readdirSync(cwd).map((name) => join(cwd, name)) : [];
    for (const path of left) rmSync(path, { recursive: true, force: true });
    return { ...run, usesNamedFiles: reopens || (left.length > 0 && run.output.length === 0) };
  };
}

/** Whether an executable imports freopen; with fopen beside it, it may first look for the file. */
function callsFreopen(executable: string): boolean {
  try {
    if (statSync(executable).size > LARGEST_SEARCHED_BYTES) return false;
    const bytes = readFileSync(executable, "latin1");
    return /freopen(?:64)?\0/.test(bytes) && !/fopen(?:64)?\0/.test(bytes);
  } catch {
    // A bare name, to be found on the path, is an interpreter.
    return false;
  }
}
