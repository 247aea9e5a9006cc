import { existsSync } from "node:fs";
import { join } from "node:path";
import { printable } from "../../core/campaign/fault.ts";
import type { Mishap, ProgramRunner } from "../../judge/host.ts";
import { allowingForLoad } from "../../judge/host.ts";
import { MachineError } from "../../judge/index.ts";
import { systemReason } from "../common/files.ts";
import { UsageError } from "../common/usage.ts";
import { crashOf } from "./crash.ts";
import { addressSpaceMegabytes, CAN_METER, CAN_SEE_CHILDREN, startMeter } from "./meter.ts";
import { bytesIn, filesIn, identityOf, proveRoom, remove, scratchFolder } from "./scratch.ts";
import {
  directStarter,
  LAUNCHER,
  type Launch,
  type Started,
  type Starter,
  shellStarter,
} from "./start.ts";
import { openStreams } from "./streams.ts";

/** Samples grow rarer as a run goes on, or they would take a tenth of a core. */
const [FIRST_WATCH_MS, LAST_WATCH_MS] = [3, 15];
/** However long it waits for a core, a run ends after so many times its limit. */
const MOST_WAITING = 40;
/** A program has no need of files, and may not fill the disk with them. */
const MOST_FILE_BYTES = 16 * 2 ** 20;

/** Where one run at a time takes place. */
interface Lane {
  folder: string;
  cwd?: string;
  start: Starter;
  isIntact: () => boolean;
}

function newLane(launch: Launch): Lane {
  const folder = scratchFolder();
  if (!launch.isApart) return { folder, start: directStarter(launch), isIntact: () => true };
  const cwd = scratchFolder(join(folder, "run"));
  const stateOf = (): string => [folder, cwd].map(identityOf).join();
  const made = stateOf();
  return {
    folder,
    cwd,
    isIntact: () => stateOf() === made,
    start: (CAN_SEE_CHILDREN ? shellStarter : directStarter)({ ...launch, limitsFiles: true }, cwd),
  };
}

/** Runs a program as a contest's judge does, and leaves none of its processes or files behind. */
export function runnerOf(launch: Launch): ProgramRunner {
  const idle: Lane[] = [];
  const run: ProgramRunner = async (input, limits) => {
    const lane = idle.pop() ?? newLane(launch);
    const ran = await runProcess(launch, lane, input, limits);
    const { cwd, folder } = lane;
    const isIntact = lane.isIntact();
    const left = cwd && isIntact ? filesIn(cwd) : [];
    // One run must not see the files of another, nor a folder that another has removed or locked.
    const beside = filesIn(folder).filter((path) => path !== cwd);
    const isClean = [...left, ...beside].every((path) => remove(path));
    if (isClean && isIntact) idle.push(lane);
    else remove(folder);
    // On a full disk, what a program prints is lost without a word.
    if (ran.mishap || ran.output.at(-1) !== 0x0a) proveRoom();
    return { ...ran, usesNamedFiles: left.length > 0 && ran.output.length === 0 };
  };
  return CAN_METER ? run : allowingForLoad(run);
}

async function runProcess(
  { command, megabytes }: Launch,
  { folder, cwd, start }: Lane,
  input: string,
  { seconds, signal, env }: Parameters<ProgramRunner>[1],
) {
  const streams = openStreams(folder, input);
  const fail: (error: unknown) => never = (error) => {
    streams.close();
    cannotStart(command[0], systemReason(error));
  };
  let started: Started;
  try {
    started = start(streams.descriptors, seconds, env);
  } catch (error) {
    fail(error);
  }

  const meter = startMeter(started.pid);
  let mishap: Mishap | undefined;
  const look = (): void => {
    meter.update();
    const isLate = meter.seconds() > seconds || meter.wallSeconds() > MOST_WAITING * seconds;
    if (meter.megabytes() > megabytes) mishap ??= { verdict: "memory", detail: `${megabytes} MB` };
    if (streams.isFlooded() || (cwd && bytesIn(folder) - streams.bytes() > MOST_FILE_BYTES))
      mishap ??= { verdict: "flood" };
    if (isLate) mishap ??= { verdict: "time-out" };
    if (mishap || signal?.aborted) started.kill();
    watch = setTimeout(look, Math.min(LAST_WATCH_MS, FIRST_WATCH_MS + 200 * meter.wallSeconds()));
  };
  let watch = setTimeout(look, FIRST_WATCH_MS);
  const [code, endedBy] = await started.ended.catch(fail).finally(() => clearTimeout(watch));
  const measured = { seconds: meter.seconds(), megabytes: meter.megabytes() || undefined };

  if (streams.isFlooded()) mishap ??= { verdict: "flood" };
  const { output, errors } = streams.close();
  if (Number(code) >= 126 && errors.startsWith(LAUNCHER)) {
    cannotStart(command[0], `${errors.trim().split(": ").at(-1)}`.toLowerCase());
  }
  if (endedBy === "SIGXFSZ") mishap ??= { verdict: "flood" };
  if (endedBy === "SIGXCPU") mishap ??= { verdict: "time-out" };
  if (code !== 0) mishap ??= crashOf(Number(code), endedBy, errors);
  if (mishap?.crash && addressSpaceMegabytes() < megabytes)
    throw new MachineError(
      `the program crashed, but this machine lets it address only ${addressSpaceMegabytes()} MB of the ${megabytes} MB that it may use. Raise ulimit -v, or give a lower --memory.`,
    );
  return { output, errors, mishap, ...measured };
}

function cannotStart(file: string, reason: string): never {
  throw new UsageError(`cannot start ${printable(JSON.stringify(file))}: ${reason}${advice(file)}`);
}

function advice(file: string): string {
  if (/\s/.test(file)) return ". There is no shell: give the program and each argument apart";
  if (/\.\w+$/.test(file) && !/\.(out|exe)$/.test(file) && existsSync(file)) {
    return ". For this kind of file, give the command that runs it after --";
  }
  return !/[\\/]/.test(file) && existsSync(file)
    ? `. For the file here, write ./${printable(file)}`
    : "";
}
