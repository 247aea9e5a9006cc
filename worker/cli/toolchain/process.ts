import { once } from "node:events";
import { existsSync } from "node:fs";
import { printable } from "../../core/campaign/fault.ts";
import type { Mishap, Run } from "../../core/judge/run.ts";
import { systemReason } from "../common/files.ts";
import { UsageError } from "../common/usage.ts";
import { IS_WINDOWS, killGroup, startGroup } from "./group.ts";
import { peakMegabytes } from "./memory.ts";
import { openStreams } from "./streams.ts";

const WATCH_MS = 3;
/** The shell's name for itself, which marks its own complaint apart from the program's. */
const LAUNCHER = "election-launcher";

export interface Launch {
  command: string[];
  /** Where the program runs; by default, here. */
  cwd?: string;
  /** Where its streams are kept. */
  scratch: string;
  megabytes: number;
}

/** Runs a program on one input as a contest's judge does, and leaves none of its processes behind. */
export async function runProcess(
  launch: Launch,
  input: string,
  seconds: number,
): Promise<Run & { output: Uint8Array }> {
  const { command, cwd, scratch, megabytes: memoryLimit } = launch;
  const streams = openStreams(scratch, input);
  const child = startGroup(withStack(command, memoryLimit), { cwd, stdio: streams.descriptors });
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;

  let mishap: Mishap | undefined;
  let megabytes = 0;
  const watch = setInterval(() => {
    megabytes = Math.max(megabytes, peakMegabytes(Number(child.pid)));
    if (megabytes > memoryLimit) mishap ??= { verdict: "memory", detail: `${memoryLimit} MB` };
    if (streams.isFlooded()) mishap ??= { verdict: "flood" };
    if (elapsed() > seconds) mishap ??= { verdict: "time-out" };
    if (mishap) killGroup(child);
  }, WATCH_MS);
  const [code, signal] = await once(child, "exit")
    .catch((error) => cannotStart(command[0], systemReason(error)))
    .finally(() => clearInterval(watch));
  const measured = { seconds: elapsed(), megabytes: megabytes || undefined };

  if (streams.isFlooded()) mishap ??= { verdict: "flood" };
  const { output, errors } = streams.close();
  if (code >= 126 && errors.startsWith(LAUNCHER)) {
    cannotStart(command[0], `${errors.trim().split(": ").at(-1)}`.toLowerCase());
  }
  if (code !== 0)
    mishap ??= { verdict: "crash", detail: signal ? `killed by ${signal}` : `exit code ${code}` };
  return { output, errors, mishap, ...measured };
}

/** Node cannot set a child's limits, so a shell does, and then becomes the program. */
function withStack(command: string[], megabytes: number): string[] {
  if (IS_WINDOWS) return command;
  const limits = `ulimit -c 0; ulimit -Ss ${megabytes * 1024} || ulimit -Ss "$(ulimit -Hs)"`;
  return ["/bin/sh", "-c", `{ ${limits}; } 2>/dev/null; exec "$@"`, LAUNCHER, ...command];
}

function cannotStart(file: string, reason: string): never {
  throw new UsageError(`cannot start ${printable(JSON.stringify(file))}: ${reason}${advice(file)}`);
}

function advice(file: string): string {
  if (/\s/.test(file)) return ". There is no shell: give the program and each argument apart";
  if (/\.\w+$/.test(file) && !/\.(out|exe)$/.test(file) && existsSync(file)) {
    return ". For this kind of file, give the command that runs it after --";
  }
  return !file.includes("/") && existsSync(file)
    ? `. For the file here, write ./${printable(file)}`
    : "";
}
