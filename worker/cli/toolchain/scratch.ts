import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { printable } from "../../core/campaign/fault.ts";
import { systemReason } from "../common/files.ts";
import { UsageError } from "../common/usage.ts";
import { IS_WINDOWS } from "./group.ts";

let root: string | undefined;
let count = 0;

/** MinGW cannot open a path that its code page lacks. */
export const suitsCompiler = (path: string): boolean => !IS_WINDOWS || /^[ -~]*$/.test(path);

/** A new folder, which is removed when the command ends, by Ctrl+C too. */
export function scratchFolder(): string {
  root ??= makeRoot();
  const folder = join(root, `${++count}`);
  mkdirSync(folder);
  return folder;
}

/** Whether it is gone. */
export function remove(path: string, maxRetries = 0): boolean {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries });
    return true;
  } catch {
    // Windows keeps a file while a scanner or a stray process has it open.
    return false;
  }
}

function makeRoot(): string {
  // Death by a signal would skip the clean-up, and Ctrl+C does not reach the program's own group.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  const { SystemRoot, PUBLIC, ProgramData } = process.env;
  const others = [SystemRoot && join(SystemRoot, "Temp"), PUBLIC, ProgramData];
  const places = suitsCompiler(tmpdir()) ? [] : others.filter((place) => place !== undefined);
  let failure: unknown;
  for (const place of [...places, tmpdir()]) {
    try {
      const folder = resolve(mkdtempSync(join(place, "election-")));
      process.on("exit", () => remove(folder, 5));
      return folder;
    } catch (error) {
      failure = error;
    }
  }
  throw new UsageError(`cannot make a folder in ${printable(tmpdir())}: ${systemReason(failure)}`);
}
