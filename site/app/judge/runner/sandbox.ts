import { ConsoleStdout, File, OpenFile, WASI } from "@bjorn3/browser_wasi_shim";
import {
  DEFAULT_MEGABYTES,
  MAX_OUTPUT_BYTES,
  type Mishap,
  type Run,
} from "../../../../worker/core/judge/run.ts";
import { OUT_OF_MEMORY } from "../limits.ts";
import { type Checked, checkReport } from "./checks.ts";

const KEPT_ERROR_LENGTH = 32 * 1024;
const OVER_MEMORY: Mishap = { verdict: "memory", detail: `${DEFAULT_MEGABYTES} MB` };

export interface SandboxRun extends Run {
  /** The size of the module's memory at the end, touched or not. */
  reservedBytes: number;
}

/** Runs a module with the standard streams, a clock and random numbers, and no folder to open. */
export function runInSandbox(module: WebAssembly.Module, input: string): SandboxRun {
  let [output, firstErrors, lastErrors] = ["", "", ""];
  let mishap: Mishap | undefined;
  const [outputDecoder, errorDecoder] = [new TextDecoder(), new TextDecoder()];
  const stdin = new OpenFile(new File(new TextEncoder().encode(input), { readonly: true }));
  const stdout = new ConsoleStdout((bytes) => {
    output += outputDecoder.decode(bytes.subarray(0, MAX_OUTPUT_BYTES + 1), { stream: true });
    if (output.length <= MAX_OUTPUT_BYTES) return;
    mishap = { verdict: "flood" };
    throw new Error("flood");
  });
  const stderr = new ConsoleStdout((bytes) => {
    const text = errorDecoder.decode(bytes, { stream: true });
    if (firstErrors.length < KEPT_ERROR_LENGTH) firstErrors += text.slice(0, KEPT_ERROR_LENGTH);
    else lastErrors += text;
    if (lastErrors.length > 2 * KEPT_ERROR_LENGTH)
      lastErrors = lastErrors.slice(-KEPT_ERROR_LENGTH);
  });
  // With no folder, freopen fails, and closes the stream that it was to replace.
  let usesNamedFiles = false;
  stdin.fd_close = stdout.fd_close = (): number => {
    usesNamedFiles ||= stdin.file_pos === 0n;
    return 0;
  };

  const wasi = new WASI(["main"], [], [stdin, stdout, stderr], { debug: false });
  const instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: wasi.wasiImport });
  const exports = instance.exports as WebAssembly.Exports & Checked & { _start: () => unknown };
  const start = performance.now();
  try {
    const code = wasi.start({ exports });
    if (code === OUT_OF_MEMORY) mishap = OVER_MEMORY;
    else if (code !== 0) mishap = { verdict: "crash", detail: `exit code ${code}` };
  } catch (error) {
    // The C library ends an aborted program with this instruction.
    mishap ??= {
      verdict: "crash",
      detail: /unreachable/.test(`${error}`) ? "abort()" : `${error}`,
    };
  }
  const seconds = (performance.now() - start) / 1000;
  const reservedBytes = exports.memory.buffer.byteLength;
  return {
    output,
    errors: firstErrors + lastErrors + checkReport(exports),
    mishap,
    seconds,
    usesNamedFiles,
    reservedBytes,
  };
}
