import {
  ConsoleStdout,
  Directory,
  type Fd,
  File,
  type Inode,
  OpenFile,
  PreopenDirectory,
  WASI,
} from "@bjorn3/browser_wasi_shim";
import {
  type Crash,
  DEFAULT_MEGABYTES,
  MAX_OUTPUT_BYTES,
  type Mishap,
  type Run,
} from "../../../../../worker/judge/run.ts";
import type { Ends } from "../../ends.ts";
import { OUT_OF_MEMORY, THROWN } from "../../limits.ts";
import { type Checked, checkReport, thrownIn } from "./checks.ts";
import { readTape, writerTo } from "./tape.ts";

const BEYOND_MEMORY: Mishap = { verdict: "memory", detail: `${DEFAULT_MEGABYTES} MB` };

export interface RunRequest {
  module: WebAssembly.Module;
  input: string;
  env?: Record<string, string>;
  seconds: number;
  tapes: Tapes;
}

export type Tapes = Record<"output" | "errors", ArrayBufferLike>;

export interface SandboxRun extends Omit<Run, "output" | "errors"> {
  tapes: Tapes;
  /** What the checks saw. */
  checked: string;
  /** The place that a sampled program had come to as it crashed. */
  crashedAt?: number;
  /** The size of the module's memory at the end, touched or not. */
  reservedBytes: number;
}

export interface Printed {
  /** Copies, where they cannot be shared. */
  tapes?: Tapes;
  /** Where a sampled program keeps the place that it has come to. */
  watched?: Int32Array;
}

/** A name in /dev for a stream. */
const deviceFor = (stream: Fd): Inode =>
  Object.assign(new File([]), { path_open: () => ({ ret: 0, fd_obj: stream }) });

/** Runs a module with the standard streams, a clock, random numbers, and an empty folder in memory. */
export function runInSandbox(
  { module, input, env = {}, seconds, tapes }: RunRequest,
  onPrint: (printed: Printed) => void,
): SandboxRun {
  let mishap: Mishap | undefined;
  let printed = 0;
  const [toOutput, toErrors] = [tapes.output, tapes.errors].map(writerTo);
  const inputFile = new File(new TextEncoder().encode(input), { readonly: true });
  const stdout = new ConsoleStdout((bytes) => {
    printed = toOutput(bytes);
    onPrint({ tapes });
    if (printed <= MAX_OUTPUT_BYTES) return;
    mishap = { verdict: "flood" };
    throw new Error("flood");
  });
  const stderr = new ConsoleStdout((bytes) => {
    toErrors(bytes);
    onPrint({ tapes });
  });
  const devices = {
    stdin: inputFile,
    stdout: deviceFor(stdout),
    stderr: deviceFor(stderr),
    null: deviceFor(new ConsoleStdout(() => {})),
  };
  const root = new PreopenDirectory(
    "/",
    new Map([["dev", new Directory(Object.entries(devices))]]),
  );

  const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  const wasi = new WASI(["main"], variables, [new OpenFile(inputFile), stdout, stderr, root], {
    debug: false,
  });
  // WebKit lets an ended worker run on, so there a program yields now and then, and ends itself.
  wasi.wasiImport.sched_yield = (): number => {
    if (performance.now() - start < seconds * 1000) return 0;
    mishap = { verdict: "time-out" };
    throw new Error("late");
  };
  const instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: wasi.wasiImport });
  const exports = instance.exports as WebAssembly.Exports &
    Checked & { _start: () => unknown; sampled?: () => number };
  const { buffer } = exports.memory;
  if (exports.sampled && !(buffer instanceof ArrayBuffer))
    onPrint({ watched: new Int32Array(buffer, exports.sampled(), 1) });
  const start = performance.now();
  try {
    const code = wasi.start({ exports });
    if (code === OUT_OF_MEMORY) mishap = BEYOND_MEMORY;
    else if (code === THROWN) mishap = crashed({ kind: "exception", term: thrownIn(exports) });
    else if (code !== 0) mishap = crashed({ kind: "exit", term: `${code}` });
  } catch (error) {
    mishap ??= crashed(crashBy(`${error}`, readTape(tapes.errors), checkReport(exports)));
  }
  const at = mishap?.crash && exports.sampled?.();
  return {
    tapes,
    checked: checkReport(exports),
    crashedAt: at && new Int32Array(exports.memory.buffer, at, 1)[0],
    mishap,
    seconds: (performance.now() - start) / 1000,
    usesNamedFiles: printed === 0 && root.dir.contents.size > 1,
    reservedBytes: exports.memory.buffer.byteLength,
  };
}

const crashed = (crash: Crash): Mishap => ({
  verdict: "crash",
  detail: crash.term ?? crash.kind,
  crash,
});

/** Each browser words a trap in its own way. */
function crashBy(trap: string, { head, tail = head }: Ends, checked: string): Crash {
  // The library's own code is built without exceptions, and says which it would have thrown.
  const [, thrown] = /(\w+) was thrown in -fno-exceptions/.exec(tail) ?? [];
  if (thrown) return { kind: "exception", term: `std::${thrown}` };
  if (/call stack|too much recursion/i.test(trap)) return { kind: "stack" };
  if (/by zero/i.test(trap)) return { kind: "zero-divisor" };
  if (/out of bounds/i.test(trap + checked)) return { kind: "bad-access" };
  // The C library ends an aborted program with this instruction.
  return { kind: /unreachable/i.test(trap) && !checked ? "abort" : "other" };
}
