import { once } from "node:events";
import { UsageError } from "../common/usage.ts";
import { killGroup, startGroup } from "./group.ts";

const PATIENCE_SECONDS = 120;
const KEPT_LENGTH = 20_000;

export interface ToolResult {
  isOk: boolean;
  messages: string;
}

/** Runs the first of some tools that is installed. Its temporary files go in the scratch folder. */
export async function runTool(
  choices: string[][],
  args: string[],
  { scratch, advice }: { scratch: string; advice: string },
): Promise<ToolResult> {
  for (const tool of choices) {
    const env = { ...process.env, TMPDIR: scratch };
    const child = startGroup([...tool, ...args], { env, stdio: ["ignore", "pipe", "pipe"] });
    let messages = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text) => {
        if (messages.length < KEPT_LENGTH) messages += text;
      });
    }
    const timer = setTimeout(() => {
      messages += `\nStopped after ${PATIENCE_SECONDS} s.`;
      killGroup(child);
    }, PATIENCE_SECONDS * 1000);
    const ended = await once(child, "close").catch(() => undefined);
    clearTimeout(timer);
    if (ended) return { isOk: ended[0] === 0, messages: messages.slice(0, KEPT_LENGTH).trimEnd() };
  }
  throw new UsageError(`cannot find ${choices.map(([name]) => name).join(" or ")}. ${advice}`);
}
