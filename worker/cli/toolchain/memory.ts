import { existsSync, readFileSync } from "node:fs";

/** Linux tells a running process's peak. Node has no way to ask other systems. */
export const CAN_MEASURE_MEMORY = existsSync("/proc/self/status");

/**
 * The most memory that a process and its children have touched. Address space that is only
 * reserved does not count, or Node, the JVM and the sanitizers could not start.
 */
export function peakMegabytes(pid: number): number {
  const read = (file: string): string => {
    try {
      return readFileSync(`/proc/${pid}/${file}`, "latin1");
    } catch {
      // It has just ended.
      return "";
    }
  };
  const status = read("status");
  const kilobytes = (/VmHWM:\s*(\d+)/.exec(status) ?? /VmRSS:\s*(\d+)/.exec(status))?.[1] ?? 0;
  const children = read(`task/${pid}/children`).match(/\d+/g) ?? [];
  return children.reduce(
    (sum, child) => sum + peakMegabytes(Number(child)),
    Number(kilobytes) / 1024,
  );
}
