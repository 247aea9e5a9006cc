import { channelTo } from "../channel.ts";
import type { TASKS } from "./tasks.ts";

type Tasks = typeof TASKS;
type NewsOf<Name extends keyof Tasks> = Parameters<Parameters<Tasks[Name]>[1]["tell"]>[0];

export const COMPILER_BYTES = Object.values(COMPILER_FILES).reduce(
  (sum, { bytes }) => sum + bytes,
  0,
);
export const IS_SUPPORTED = ["WebAssembly", "Worker", "DecompressionStream"].every((name) =>
  Reflect.get(globalThis, name),
);

const engine = channelTo<unknown, unknown, never>(WORKER_URLS.engine);

export function ask<Name extends keyof Tasks>(
  task: Name,
  input: Parameters<Tasks[Name]>[0],
  signal?: AbortSignal,
  onNews?: (news: NewsOf<Name>) => void,
): ReturnType<Tasks[Name]> {
  return engine.call({ task, input }, signal, onNews) as ReturnType<Tasks[Name]>;
}
