import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { printable } from "../../core/campaign/fault.ts";
import type { Mishap } from "../../core/judge/run.ts";
import { allowingForLoad } from "../../core/judge/score/pace.ts";
import type { ProgramRunner } from "../../core/source/toolchain.ts";
import { systemReason } from "../common/files.ts";
import { UsageError } from "../common/usage.ts";
import { IS_WINDOWS, killGroup, startGroup } from "./group.ts";
import { CAN_METER, startMeter } from "./meter.ts";
import { remove, scratchFolder } from "./scratch.ts";
import { openStreams } from "./streams.ts";

/** Samples grow rarer as a run goes on, or they would take a tenth of a core. */
const [FIRST_WATCH_MS, LAST_WATCH_MS] = [3, 15];
/** However long it waits for a core, a run ends after so many times its limit. */
const MOST_WAITING = 40;
/** The shell's name for itself, which marks its own complaint apart from the program's. */
const LAUNCHER = "election-launcher";
/** Windows has exit codes where others have signals. */
const WINDOWS_CRASHES: Record<number, string> = {
  3221225477: "access violation",
  3221225501: "illegal instruction",
  3221225620: "integer division by zero",
  3221225725: "stack overflow",
  3221225781: "a DLL is missing",
  3221226356: "heap corruption",
  3221226505: "abort, or a buffer overrun",
};

export interface Launch {
  command: string[];
  /** Whether each run gets an empty folder of its own. Otherwise it runs here. */
  isApart: boolean;
  megabytes: number;
}

/** Runs a program as a contest's judge does, and leaves none of its processes or files behind. */
export function runnerOf(launch: Launch): ProgramRunner {
  const run: ProgramRunner = async (input, limits) => {
    const folder = scratchFolder();
    const cwd = launch.isApart ? join(folder, "run") : undefined;
    try {
      if (cwd) mkdirSync(cwd);
      const ran = await runProcess(launch, { folder, cwd, input }, limits);
      const usesNamedFiles = !!cwd && ran.output.length === 0 && readdirSync(cwd).length > 0;
      return { ...ran, usesNamedFiles };
    } finally {
      remove(folder);
    }
  };
  return CAN_METER ? run : allowingForLoad(run);
}

async function runProcess(
  { command, megabytes }: Launch,
  { folder, cwd, input }: { folder: string; cwd?: string; input: string },
  { seconds, signal, env }: Parameters<ProgramRunner>[1],
) {
  const streams = openStreams(folder, input);
  let child: ChildProcess;
  try {
    const options = { cwd, stdio: streams.descriptors, env: env && { ...process.env, ...env } };
    child = startGroup(withStack(command, megabytes), options);
  } catch (error) {
    streams.close();
    cannotStart(command[0], systemReason(error));
  }

  const meter = startMeter(child.pid);
  let mishap: Mishap | undefined;
  const look = (): void => {
    meter.update();
    const isLate = meter.seconds() > seconds || meter.wallSeconds() > MOST_WAITING * seconds;
    if (meter.megabytes() > megabytes) mishap ??= { verdict: "memory", detail: `${megabytes} MB` };
    if (streams.isFlooded()) mishap ??= { verdict: "flood" };
    if (isLate) mishap ??= { verdict: "time-out" };
    if (mishap || signal?.aborted) killGroup(child);
    watch = setTimeout(look, Math.min(LAST_WATCH_MS, FIRST_WATCH_MS + 200 * meter.wallSeconds()));
  };
  let watch = setTimeout(look, FIRST_WATCH_MS);
  const [code, endedBy] = await once(child, "exit")
    .catch((error) => cannotStart(command[0], systemReason(error)))
    .finally(() => clearTimeout(watch));
  const measured = { seconds: meter.seconds(), megabytes: meter.megabytes() || undefined };

  if (streams.isFlooded()) mishap ??= { verdict: "flood" };
  const { output, errors } = streams.close();
  if (code >= 126 && errors.startsWith(LAUNCHER)) {
    cannotStart(command[0], `${errors.trim().split(": ").at(-1)}`.toLowerCase());
  }
  if (code !== 0) mishap ??= { verdict: "crash", detail: describeEnd(code, endedBy) };
  return { output, errors, mishap, ...measured };
}

function describeEnd(code: number, signal: string | null): string {
  if (signal) return `killed by ${signal}`;
  if (code >>> 30 !== 3) return `exit code ${code}`;
  const status = `0x${(code >>> 0).toString(16).toUpperCase()}`;
  return `${WINDOWS_CRASHES[code >>> 0] ?? "an exception"} (${status})`;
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
