import {
  type ChildProcess,
  type ChildProcessWithoutNullStreams,
  spawn,
  spawnSync,
} from "node:child_process";
import { existsSync } from "node:fs";
import { constants } from "node:os";
import { printable } from "../../core/campaign/fault.ts";
import { systemReason } from "../common/files.ts";
import { UsageError } from "../common/usage.ts";

const MAX_OUTPUT_KIBIBYTES = 64;
const KEPT_ERROR_BYTES = 2000;
const IS_WINDOWS = process.platform === "win32";

/** A way for a run to go wrong, whatever it printed. */
export interface Mishap {
  kind: "crash" | "time-out" | "flood";
  description: string;
}

export interface Run {
  output: Buffer;
  /** The end of what it wrote to standard error. */
  errors: Buffer;
  mishap?: Mishap;
}

/** Runs a user's program on one input, with no shell, and leaves none of its processes behind. */
export function runProgram(
  [file, ...args]: string[],
  input: string,
  seconds: number,
): Promise<Run> {
  return new Promise((resolve, reject) => {
    const cannotStart = (error: unknown): void =>
      reject(
        new UsageError(
          `cannot start ${printable(JSON.stringify(file))}: ${systemReason(error)}${advice(file)}`,
        ),
      );
    let child: ChildProcessWithoutNullStreams;
    try {
      // A process group of its own lets one signal reach all that it starts.
      child = spawn(file, args, { detached: !IS_WINDOWS });
    } catch (error) {
      return cannotStart(error);
    }
    const run: Run = { output: Buffer.alloc(0), errors: Buffer.alloc(0) };
    const kill = (): void => killTree(child);
    const abort = (mishap: Mishap): void => {
      run.mishap ??= mishap;
      kill();
      // A process that left the group could hold these open for ever.
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const timer = setTimeout(
      () => abort({ kind: "time-out", description: `Time-out: still running after ${seconds} s.` }),
      seconds * 1000,
    );

    child.stdout.on("data", (chunk: Buffer) => {
      run.output = Buffer.concat([run.output, chunk]);
      if (run.output.length <= MAX_OUTPUT_KIBIBYTES * 1024) return;
      abort({
        kind: "flood",
        description: `Flood of output: more than ${MAX_OUTPUT_KIBIBYTES} KiB.`,
      });
    });
    child.stderr.on("data", (chunk: Buffer) => {
      run.errors = Buffer.concat([run.errors, chunk]).subarray(-KEPT_ERROR_BYTES);
    });
    // A program may end without reading all of its input.
    child.stdin.on("error", () => {}).end(input);

    process.on("exit", kill);
    child.on("error", cannotStart).on("exit", kill);
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      process.off("exit", kill);
      const end = signal ? `killed by ${signal}` : `exit code ${code}`;
      if (code !== 0) run.mishap ??= { kind: "crash", description: `Crash: ${end}.` };
      resolve(run);
    });
  });
}

/** Ctrl+C does not reach the program's own group, and death by a signal skips the clean-up. */
export function exitCleanlyOnSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

function advice(file: string): string {
  if (/\s/.test(file)) return ". There is no shell: give the program and each argument apart";
  return !file.includes("/") && existsSync(file)
    ? `. For the file here, write ./${printable(file)}`
    : "";
}

function killTree({ pid, exitCode }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (!IS_WINDOWS) process.kill(-pid, "SIGKILL");
    else if (exitCode === null) spawnSync("taskkill", ["/pid", `${pid}`, "/t", "/f"]);
  } catch {
    // The group has ended already.
  }
}
