import { once } from "node:events";
import { statSync } from "node:fs";
import { MachineError } from "../../judge/index.ts";
import { systemReason } from "../common/files.ts";
import { killGroup, startGroup } from "./group.ts";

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

interface ToolOptions {
  /** For its temporary files. */
  scratch: string;
  cwd?: string;
  env?: Record<string, string>;
  signal?: AbortSignal;
}

/** Runs a compiler or an interpreter. Gives nothing if it is not installed. */
export async function runTool(
  command: string[],
  { scratch, cwd, env, signal }: ToolOptions,
): Promise<ToolResult | undefined> {
  let messages = "";
  let isLate = false;
  try {
    const child = startGroup(command, {
      cwd,
      env: { ...process.env, ...env, TMPDIR: scratch, TMP: scratch, TEMP: scratch },
      stdio: ["ignore", "pipe", "pipe"],
    });
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text) => {
        if (messages.length < KEPT_LENGTH) messages += text;
      });
    }
    const stop = (): void => killGroup(child);
    const timer = setTimeout(() => {
      messages += `\nStopped after ${PATIENCE_SECONDS} s.`;
      isLate = true;
      stop();
    }, PATIENCE_SECONDS * 1000);
    signal?.addEventListener("abort", stop);
    const [code] = await once(child, "close").finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
    });
    return { isOk: code === 0, isLate, messages: messages.trimEnd() };
  } catch (error) {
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
