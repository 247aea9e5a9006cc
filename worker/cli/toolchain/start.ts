// Two ways to start a program.

import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { lstatSync, readFileSync } from "node:fs";
import type { Socket } from "node:net";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { IS_WINDOWS, killGroup, startGroup } from "./group.ts";
import { childrenOf } from "./meter.ts";
import { confined, environmentFor, type Sandbox } from "./sandbox.ts";
import { orElse, sizeOf } from "./scratch.ts";

/** The shell's name for itself, which marks its own complaint apart from the program's. */
export const LAUNCHER = "election-launcher";

/** 128 MiB, for a file anywhere. */
const MOST_FILE_BLOCKS = 2 ** 18;

export interface Launch {
  command: string[];
  /** Whether each run gets an empty folder of its own. Otherwise it runs here. */
  isApart: boolean;
  megabytes: number;
  /** Some runtimes, such as .NET's, cannot start under a limit on the size of files. */
  limitsFiles?: boolean;
  /** By default, /bin/sh. */
  shell?: string;
  sandbox?: Sandbox;
}

export interface Started {
  /** The program's, once it is known. */
  pid: () => number | undefined;
  kill: () => void;
  ended: Promise<[code: number | null, signal: string | null]>;
}

export type Starter = (
  descriptors: number[],
  seconds: number,
  env?: Record<string, string>,
) => Started;

/** Ends a program even if the command is killed. It lies well past our own limit, as threads add up. */
export function cpuLimit(seconds: number): string {
  const most = Math.ceil(2 * seconds) + 2;
  return `{ ulimit -t ${most + 1}; ulimit -St ${most}; } 2>/dev/null;`;
}

/** Node cannot set a child's limits, so a shell does. */
function inShell(
  script: string,
  { command, megabytes, limitsFiles, shell = "/bin/sh", sandbox }: Launch,
  cwd = "",
): string[] {
  // A crash reporter behind a pipe ignores a limit of 0, and is kept away only by 1 byte: see core(5).
  const limits = `prlimit --pid $$ --core=1 || ulimit -c 0; ulimit -Ss ${megabytes * 1024} || ulimit -Ss "$(ulimit -Hs)"`;
  const files = limitsFiles ? `ulimit -f ${MOST_FILE_BLOCKS}; ` : "";
  const words = [
    shell,
    "-c",
    `{ ${files}${limits}; } 2>/dev/null; ${script}`,
    LAUNCHER,
    ...command,
  ];
  // As a mount of its own, the folder cannot be swapped for a link to one that we would then empty.
  return sandbox ? confined(words, sandbox, [dirname(cwd), cwd]) : words;
}

/** Starts each run from Node, in a group of its own. */
export function directStarter(launch: Launch, cwd?: string): Starter {
  return (stdio, seconds, env) => {
    const words = IS_WINDOWS
      ? launch.command
      : inShell(`${cpuLimit(seconds)} exec "$@"`, launch, cwd);
    const child = startGroup(words, {
      cwd,
      stdio,
      env: { ...environmentFor(launch.sandbox), ...env },
    });
    const ended = once(child, "exit") as Started["ended"];
    return { pid: () => child.pid, kill: () => killGroup(child), ended };
  };
}

/**
 * After each run, a signal that no program expects ends whatever it has left in the group.
 * As the first process of a sandbox, the shell can end those that have left the group too.
 * In its POSIX mode, bash would say nothing of a program's death by a signal.
 */
const LOOP = `trap : VTALRM
[ "$BASH_VERSION" ] && set +o posix
while read -r variables; do
  exec 2>../ending
  (eval "$variables"; exec "$@" <../input >>../output 2>>../errors)
  status=$?; kill -VTALRM 0; [ $$ != 1 ] || kill -KILL -1 2>/dev/null; echo $status
done`;

/**
 * Starts run after run from one shell that stays. Copying a process as large as Node takes several
 * times as long as a small case does.
 */
export function shellStarter(launch: Launch, cwd: string): Starter {
  let kept: ChildProcess | undefined;
  return (_, seconds, env = {}) => {
    if (!kept || kept.exitCode !== null || kept.signalCode !== null) {
      kept = startGroup(inShell(LOOP, launch, cwd), {
        cwd,
        env: environmentFor(launch.sandbox),
        stdio: ["pipe", "pipe", "ignore"],
      });
      kept.stdin?.on("error", () => {});
    }
    const shell = kept;
    // It could not start, and its error is on the way.
    if (!shell.stdin)
      return {
        pid: () => undefined,
        kill: () => {},
        ended: once(shell, "exit") as Started["ended"],
      };
    const handles = [shell, shell.stdin as Socket, shell.stdout as Socket];
    for (const handle of handles) handle.ref();
    const exports = Object.entries(env).map(
      ([name, value]) => `export ${name}='${value.replaceAll("'", "'\\''")}';`,
    );
    shell.stdin?.write(`${cpuLimit(seconds)}${exports.join("")}\n`);

    const done = new AbortController();
    let isKilled = false;
    const exited = once(shell, "exit", done) as Started["ended"];
    const told = once(shell.stdout as Socket, "data", done).then(([line]) =>
      isKilled ? exited : endOf(Number(`${line}`), join(cwd, "../ending")),
    );
    const checked = (end: Awaited<Started["ended"]>): typeof end => {
      // The shell's own complaint is no word on the program.
      const path = join(cwd, "../ending");
      const said = orElse("", () =>
        end[0] && lstatSync(path).isFile() ? readFileSync(path, "latin1") : "",
      );
      if (/fork|pipe call|open files/i.test(said)) throw new Error(said.trim().split(": ").at(-1));
      return end;
    };
    const ended = Promise.race([exited, told])
      .then(checked)
      .finally(() => {
        done.abort();
        for (const handle of handles) handle.unref();
      });
    const kill = (): void => {
      isKilled = true;
      killGroup(shell);
    };
    const parent = (): number =>
      launch.sandbox ? childrenOf(Number(shell.pid))[0] : Number(shell.pid);
    return { pid: () => childrenOf(parent())[0], kill, ended };
  };
}

/** A shell adds 128 to a signal's number. A program can exit with that too, but then the shell says nothing. */
function endOf(status: number, said: string): Awaited<Started["ended"]> {
  const [signal] =
    Object.entries(constants.signals).find(([, number]) => number === status - 128) ?? [];
  const isSilent = signal && sizeOf(said) === 0;
  return signal && !isSilent ? [null, signal] : [status, null];
}
