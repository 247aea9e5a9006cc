import { existsSync, readdirSync, readFileSync } from "node:fs";

import { loadMemoryReader } from "./native-memory.ts";

/** Linux tells all that a running process has used. Other systems are asked only for its memory. */
export const CAN_METER = process.platform === "linux" && existsSync("/proc/self/stat");
export const CAN_SEE_CHILDREN = CAN_METER && existsSync(`/proc/self/task/${process.pid}/children`);

const TICKS_A_SECOND = 100;

let bytesOf: ((pid: number) => number) | undefined;
let suspendedMs = 0;

export async function readyMeter(): Promise<void> {
  bytesOf ??= await loadMemoryReader();
}

export const canMeterMemory = (): boolean => CAN_METER || !!bytesOf;

/** Milliseconds, without those for which the command was suspended. */
export const clock = (): number => performance.now() - suspendedMs;

export function offTheClock(wait: () => void): void {
  const start = performance.now();
  wait();
  suspendedMs += performance.now() - start;
}

export interface Usage {
  /** The most that it has touched. Reserved space does not count, or Node and the JVM could not start. */
  megabytes: number;
  cpuSeconds: number;
  /** Whether it runs or waits for a core, as against sleeping or blocking. */
  isBusy: boolean;
}

function read(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "latin1");
  } catch {
    // It has just ended.
    return "";
  }
}

/** What `ulimit -v` leaves a process, and so its children. */
export const addressSpaceMegabytes = (): number =>
  Math.floor(
    Number(/^Max address space +(\d+)/m.exec(read("self/limits"))?.[1] ?? Infinity) / 2 ** 20,
  );

/** Whether `ulimit -f` was set before the command started. */
export const hasOwnFileLimit = (): boolean => /^Max file size +\d/m.test(read("self/limits"));

/** The fields after the name, which may itself hold spaces. */
const fieldsOf = (stat: string): string[] => stat.slice(stat.lastIndexOf(")") + 2).split(" ");
const isAwake = ([state]: string[]): boolean => !["S", "T", "t"].includes(state);

export const childrenOf = (pid: number): number[] =>
  (read(`${pid}/task/${pid}/children`).match(/\d+/g) ?? []).map(Number);

/** What a process and its children have used so far. */
function usageOf(pid: number): Usage {
  const fields = fieldsOf(read(`${pid}/stat`));
  const status = read(`${pid}/status`);
  const kilobytes = (/VmHWM:\s*(\d+)/.exec(status) ?? /VmRSS:\s*(\d+)/.exec(status))?.[1] ?? 0;
  const ticks = fields.slice(11, 15).reduce((sum, field) => sum + Number(field), 0);
  const children = childrenOf(pid).map(usageOf);
  return children.reduce(
    (sum, child) => ({
      megabytes: sum.megabytes + child.megabytes,
      cpuSeconds: sum.cpuSeconds + child.cpuSeconds,
      isBusy: sum.isBusy || child.isBusy,
    }),
    {
      megabytes: Number(kilobytes) / 1024,
      cpuSeconds: ticks / TICKS_A_SECOND,
      isBusy: isAwake(fields) || hasBusyThread(pid),
    },
  );
}

function hasBusyThread(pid: number): boolean {
  try {
    return readdirSync(`/proc/${pid}/task`).some((id) =>
      isAwake(fieldsOf(read(`${pid}/task/${id}/stat`))),
    );
  } catch {
    return false;
  }
}

export interface Meter {
  /** Takes a sample. */
  update: () => void;
  /** CPU time and time asleep: all but the wait for a core. */
  seconds: () => number;
  wallSeconds: () => number;
  megabytes: () => number;
}

export function startMeter(pidOf: () => number | undefined): Meter {
  const start = clock();
  const wallSeconds = (): number => (clock() - start) / 1000;
  let [sampledAt, cpu, asleep, peak] = [0, 0, 0, 0];
  return {
    update: () => {
      const pid = pidOf();
      if (pid === undefined) return;
      if (bytesOf) peak = Math.max(peak, bytesOf(pid) / 2 ** 20);
      if (!CAN_METER) return;
      const { megabytes, cpuSeconds, isBusy } = usageOf(pid);
      const now = wallSeconds();
      if (!isBusy) asleep += Math.max(0, now - sampledAt - Math.max(0, cpuSeconds - cpu));
      [sampledAt, cpu, peak] = [now, Math.max(cpu, cpuSeconds), Math.max(peak, megabytes)];
    },
    // Threads can spend more CPU time than passes.
    seconds: () => Math.min(sampledAt, cpu + asleep) + wallSeconds() - sampledAt,
    wallSeconds,
    megabytes: () => peak,
  };
}
