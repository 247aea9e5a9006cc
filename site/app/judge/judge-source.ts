import type { Progress, Report } from "../../../worker/core/index.ts";
import { unbuiltReport } from "../../../worker/core/judge/report.ts";
import { channelTo } from "./channel.ts";
import type { Compiled } from "./compiler/toolchain.ts";
import type { CompilerNews } from "./compiler/worker.ts";
import type { EngineRequest } from "./engine-worker.ts";
import { COMPILE_SECONDS } from "./limits.ts";

export type Activity =
  { stage: "downloading"; bytes: number } | { stage: "starting" | "compiling" } | Progress;

export const COMPILER_BYTES = Object.values(COMPILER_FILES).reduce(
  (sum, { bytes }) => sum + bytes,
  0,
);
export const IS_SUPPORTED = ["WebAssembly", "Worker", "DecompressionStream"].every((name) =>
  Reflect.get(globalThis, name),
);

const compiler = channelTo<string | undefined, Compiled | undefined, CompilerNews>(
  WORKER_URLS.compiler,
);
const engine = channelTo<EngineRequest, Report, Progress>(WORKER_URLS.engine);

interface Loading {
  done: Promise<unknown>;
  stop: AbortController;
  activity: Activity;
}

let loading: Loading | undefined;
let onLoading: ((activity: Activity) => void) | undefined;

/** Gets the compiler ready, once. This may begin as soon as a visitor shows intent. */
export function loadCompiler(): Loading {
  if (loading) return loading;
  const stop = new AbortController();
  const done = compiler.call(undefined, stop.signal, (news) => {
    own.activity = news === "starting" ? { stage: news } : { stage: "downloading", bytes: news };
    onLoading?.(own.activity);
  });
  const own: Loading = { done, stop, activity: { stage: "starting" } };
  done.catch(() => {
    loading = undefined;
  });
  loading = own;
  return own;
}

interface Options {
  retry?: string;
  signal: AbortSignal;
  onActivity: (activity: Activity) => void;
}

/** Compiles and judges a program. An endless compile rejects with a `TimeoutError`. */
export async function judgeSource(
  source: string,
  { retry, signal, onActivity }: Options,
): Promise<Report> {
  const { done, stop, activity } = loadCompiler();
  signal.addEventListener("abort", () => stop.abort());
  onLoading = onActivity;
  onActivity(activity);
  await done.finally(() => {
    onLoading = undefined;
  });

  onActivity({ stage: "compiling" });
  const { bytes, messages, isTooLarge } = await compile(source, signal);
  if (!bytes) return unbuiltReport(isTooLarge ? "memory" : "compile-error", messages);
  return engine.call({ wasm: bytes, retry }, signal, onActivity);
}

async function compile(source: string, signal: AbortSignal): Promise<Compiled> {
  const limit = new AbortController();
  for (const each of [signal, AbortSignal.timeout(COMPILE_SECONDS * 1000)]) {
    each.addEventListener("abort", () => limit.abort(each.reason));
  }
  try {
    return (await compiler.call(source, limit.signal)) as Compiled;
  } catch (error) {
    // The worker has been ended, so the next try loads the compiler again, from the cache.
    loading = undefined;
    throw error;
  }
}
