import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from "node:child_process";

import { childrenOf, offTheClock } from "./meter.ts";

export const IS_WINDOWS = process.platform === "win32";

const running = new Set<ChildProcess>();
// First, so that nothing writes to the scratch folder while it is removed.
process.prependListener("exit", endGroups);

/** Ctrl+Z does not reach another group, whose program would run on with nobody to watch its limits. */
function suspend(): void {
  const below = (pid: number): number[] =>
    childrenOf(pid).flatMap((each) => [each, ...below(each)]);
  // A sandbox starts a group of its own inside ours.
  const targets = [...running].flatMap(({ pid }) =>
    pid ? [-pid, ...below(pid).flatMap((each) => [each, -each])] : [],
  );
  for (const target of targets) send(target, "SIGSTOP");
  offTheClock(() => send(process.pid, "SIGSTOP"));
  for (const target of targets) send(target, "SIGCONT");
}

function send(target: number, signal: NodeJS.Signals): void {
  try {
    process.kill(target, signal);
  } catch {
    // It has ended already.
  }
}

export function endGroups(): void {
  running.forEach(killGroup);
}

/** Starts a process in a group of its own, which ends when it does, or when the command does. */
export function startGroup([file, ...args]: string[], options: SpawnOptions): ChildProcess {
  if (!IS_WINDOWS && !process.listeners("SIGTSTP").includes(suspend))
    process.on("SIGTSTP", suspend);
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
  if (!IS_WINDOWS) send(-pid, "SIGKILL");
  else if (exitCode === null && signalCode === null && !child.killed) {
    spawnSync("taskkill", ["/pid", `${pid}`, "/t", "/f"], { stdio: "ignore" });
    // A school's machine may bar taskkill.
    child.kill();
  }
}
