import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from "node:child_process";

export const IS_WINDOWS = process.platform === "win32";

/** Starts a process in a group of its own, which ends when it does, or when the command does. */
export function startGroup([file, ...args]: string[], options: SpawnOptions): ChildProcess {
  const child = spawn(file, args, { ...options, detached: !IS_WINDOWS });
  const kill = (): void => killGroup(child);
  const release = (): void => {
    kill();
    process.off("exit", kill);
  };
  // First, so that nothing writes to the scratch folder while it is removed.
  process.prependListener("exit", kill);
  return child.on("exit", release).on("error", release);
}

export function killGroup({ pid, exitCode }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (!IS_WINDOWS) process.kill(-pid, "SIGKILL");
    else if (exitCode === null) spawnSync("taskkill", ["/pid", `${pid}`, "/t", "/f"]);
  } catch {
    // The group has ended already.
  }
}
