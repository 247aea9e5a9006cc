import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from "node:child_process";

export const IS_WINDOWS = process.platform === "win32";

const running = new Set<ChildProcess>();
// First, so that nothing writes to the scratch folder while it is removed.
process.prependListener("exit", endGroups);

export function endGroups(): void {
  running.forEach(killGroup);
}

/** Starts a process in a group of its own, which ends when it does, or when the command does. */
export function startGroup([file, ...args]: string[], options: SpawnOptions): ChildProcess {
  const child = spawn(file, args, { ...options, detached: !IS_WINDOWS });
  const release = (): void => {
    killGroup(child);
    running.delete(child);
  };
  running.add(child);
  return child.on("exit", release).on("error", release);
}

export function killGroup(child: ChildProcess): void {
  const { pid, exitCode, signalCode } = child;
  if (pid === undefined) return;
  try {
    if (!IS_WINDOWS) process.kill(-pid, "SIGKILL");
    else if (exitCode === null && signalCode === null && !child.killed) {
      spawnSync("taskkill", ["/pid", `${pid}`, "/t", "/f"], { stdio: "ignore" });
      // A school's machine may bar taskkill.
      child.kill();
    }
  } catch {
    // The group has ended already.
  }
}
