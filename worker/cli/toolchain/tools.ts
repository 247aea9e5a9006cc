import { once } from "node:events";
import { statSync } from "node:fs";
import { MachineError } from "../../judge/index.ts";
import { systemReason } from "../common/files.ts";
import { IS_WINDOWS, killGroup, startGroup } from "./group.ts";
import { clock } from "./meter.ts";
import { confined, environmentFor, type Sandbox } from "./sandbox.ts";
import { cpuLimit, LAUNCHER } from "./start.ts";

/** With these the tool may well be installed. */
const LIMITS = ["EAGAIN", "EMFILE", "ENFILE", "ENOMEM"];
const PATIENCE_SECONDS = 120;
/** A draft's errors must all be seen, and one in a template runs to pages. */
const KEPT_LENGTH = 4_000_000;

export interface ToolResult {
  isOk: boolean;
  isLate: boolean;
  messages: string;
}

export interface ToolOptions {
  /** For its temporary files. */
  scratch: string;
  cwd?: string;
  env?: Record<string, string>;
  signal?: AbortSignal;
  sandbox?: Sandbox;
  /** The largest file that it may write. */
  mostBytes?: number;
}

function withLimits(command: string[], { scratch, sandbox, mostBytes }: ToolOptions): string[] {
  if (IS_WINDOWS) return command;
  const files = mostBytes ? `ulimit -f ${Math.ceil(mostBytes / 512)} 2>/dev/null;` : "";
  const script = `${cpuLimit(PATIENCE_SECONDS)}${files} exec "$@"`;
  const words = ["/bin/sh", "-c", script, LAUNCHER, ...command];
  return sandbox ? confined(words, sandbox, [scratch]) : words;
}

/** Runs a compiler or an interpreter. Gives nothing if it is not installed. */
export async function runTool(
  command: string[],
  options: ToolOptions,
): Promise<ToolResult | undefined> {
  const { scratch, cwd, env, signal, sandbox } = options;
  let messages = "";
  let isLate = false;
  try {
    const child = startGroup(withLimits(command, options), {
      cwd,
      env: { ...environmentFor(sandbox), ...env, TMPDIR: scratch, TMP: scratch, TEMP: scratch },
      stdio: ["ignore", "pipe", "pipe"],
    });
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text) => {
        if (messages.length < KEPT_LENGTH) messages += text;
      });
    }
    const stop = (): void => killGroup(child);
    const start = clock();
    const timer = setInterval(() => {
      if (isLate || clock() - start < PATIENCE_SECONDS * 1000) return;
      messages += `\nStopped after ${PATIENCE_SECONDS} s.`;
      isLate = true;
      stop();
    }, 1000);
    signal?.addEventListener("abort", stop);
    const [code] = await once(child, "close").finally(() => {
      clearInterval(timer);
      signal?.removeEventListener("abort", stop);
    });
    if (code >= 126 && messages.startsWith(LAUNCHER)) return undefined;
    if (sandbox && messages.startsWith("bwrap: ")) throw new MachineError(messages.trimEnd());
    return { isOk: code === 0, isLate, messages: messages.trimEnd() };
  } catch (error) {
    if (error instanceof MachineError) throw error;
    if (LIMITS.includes(`${(error as NodeJS.ErrnoException).code}`))
      throw new MachineError(`cannot start ${command[0]}: ${systemReason(error)}`);
    return undefined;
  }
}

/** A variable such as $CXX as a command. Its path may hold spaces, in quotes or not. */
export function commandIn(setting = ""): string[] | undefined {
  const words = setting.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  const unquoted = words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
  for (let count = words.length; count > 1; count--) {
    const path = words.slice(0, count).join(" ");
    if (isFile(path) || isFile(`${path}.exe`)) return [path, ...unquoted.slice(count)];
  }
  return unquoted.length > 0 ? unquoted : undefined;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
