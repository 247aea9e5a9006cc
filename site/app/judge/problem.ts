import { judgePageWords as words } from "../languages/current.ts";
import { DOWNLOAD_FAILED } from "./channel.ts";
import { IS_SUPPORTED } from "./engine/client.ts";
import { COMPILE_SECONDS, MAX_SOURCE_KIBIBYTES, SLOW_COMPILE } from "./limits.ts";

const { problems } = words;

/** Why there is no result, and what may help. */
export interface Problem {
  message: string;
  remedy?: "retry" | "reload";
}

export function obstacleTo(text: string): Problem | undefined {
  if (!IS_SUPPORTED) return { message: problems.unsupported };
  if (text.trim() === "") return { message: problems.empty };
  const isTooLong = new Blob([text]).size > MAX_SOURCE_KIBIBYTES * 1024;
  return isTooLong ? { message: words.tooLong(MAX_SOURCE_KIBIBYTES) } : undefined;
}

export async function problemOf({ message }: Error): Promise<Problem> {
  if (message === SLOW_COMPILE)
    return { message: words.slowCompile(COMPILE_SECONDS), remedy: "retry" };
  if (!message.startsWith(DOWNLOAD_FAILED))
    return { message: `${problems.broken} (${message})`, remedy: "retry" };
  // A deploy replaces the files whose names hold a hash.
  const reply = await fetch(message.slice(DOWNLOAD_FAILED.length), {
    cache: "no-store",
    signal: AbortSignal.timeout(10_000),
  }).catch(() => undefined);
  void reply?.body?.cancel();
  return reply?.status === 404
    ? { message: problems.outdated, remedy: "reload" }
    : { message: problems.download, remedy: "retry" };
}
