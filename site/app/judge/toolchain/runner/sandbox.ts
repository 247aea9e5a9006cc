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
  DEFAULT_MEGABYTES,
  MAX_OUTPUT_BYTES,
  type Mishap,
  type Run,
} from "../../../../../worker/judge/run.ts";
import { OUT_OF_MEMORY, THROWN } from "../../limits.ts";
import { type Checked, checkReport } from "./checks.ts";

const KEPT_ERROR_LENGTH = 32 * 1024;
const EXITS: Record<number, Mishap> = {
  [OUT_OF_MEMORY]: { verdict: "memory", detail: `${DEFAULT_MEGABYTES} MB` },
  [THROWN]: { verdict: "crash", detail: "throw" },
};

export interface RunRequest {
  module: WebAssembly.Module;
  input: string;
  env?: Record<string, string>;
  seconds: number;
}

export interface SandboxRun extends Run {
  /** The size of the module's memory at the end, touched or not. */
  reservedBytes: number;
}

export interface Printed {
  output?: string;
  errors?: string;
  /** Where a sampled program keeps the place that it has come to. */
  watched?: Int32Array;
}

/** A name in /dev for a stream. */
const deviceFor = (stream: Fd): Inode =>
  Object.assign(new File([]), { path_open: () => ({ ret: 0, fd_obj: stream }) });

/** Runs a module with the standard streams, a clock, random numbers, and an empty folder in memory. */
export function runInSandbox(
  { module, input, env = {}, seconds }: RunRequest,
  onPrint: (printed: Printed) => void,
): SandboxRun {
  let [output, firstErrors, lastErrors] = ["", "", ""];
  let mishap: Mishap | undefined;
  const [outputDecoder, errorDecoder] = [new TextDecoder(), new TextDecoder()];
  const inputFile = new File(new TextEncoder().encode(input), { readonly: true });
  const stdout = new ConsoleStdout((bytes) => {
    const text = outputDecoder.decode(bytes.subarray(0, MAX_OUTPUT_BYTES + 1), { stream: true });
    output += text;
    onPrint({ output: text });
    if (output.length <= MAX_OUTPUT_BYTES) return;
    mishap = { verdict: "flood" };
    throw new Error("flood");
  });
  const stderr = new ConsoleStdout((bytes) => {
    const text = errorDecoder.decode(bytes, { stream: true });
    onPrint({ errors: text.slice(0, 1000) });
    if (firstErrors.length < KEPT_ERROR_LENGTH) firstErrors += text.slice(0, KEPT_ERROR_LENGTH);
    else lastErrors += text;
    if (lastErrors.length > 2 * KEPT_ERROR_LENGTH)
      lastErrors = lastErrors.slice(-KEPT_ERROR_LENGTH);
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
    if (code !== 0) mishap = EXITS[code] ?? { verdict: "crash", detail: `exit code ${code}` };
  } catch (error) {
    mishap ??= { verdict: "crash", detail: describeTrap(`${error}`) };
  }
  return {
    output,
    errors: firstErrors + lastErrors + checkReport(exports),
    mishap,
    seconds: (performance.now() - start) / 1000,
    usesNamedFiles: output === "" && root.dir.contents.size > 1,
    reservedBytes: exports.memory.buffer.byteLength,
  };
}

function describeTrap(trap: string): string {
  if (/call stack|too much recursion/i.test(trap)) return "Recursion too deep";
  // The C library ends an aborted program with this instruction.
  return /unreachable/.test(trap) ? "abort()" : trap;
}
