// The browser's toolchain: Clang in one worker, and each run in another.

import type { Compiled, CompileJob, Toolchain } from "../../../../worker/judge/host.ts";
import { firstRecipe, jobOf, SlowCompile } from "../../../../worker/judge/host.ts";
import { channelTo } from "../channel.ts";
import { COMPILE_SECONDS, MEMORY_BYTES, SLOW_COMPILE, STACK_BYTES } from "../limits.ts";
import type { Product } from "./compiler/clang.ts";
import type { CompilerNews, CompilerRequest } from "./compiler/worker.ts";
import { sizeChecked } from "./linkable.ts";
import { JOBS, runnerOf } from "./runner/runner.ts";
import { withSharedMemory } from "./wasm/sections.ts";
import { stoppable } from "./wasm/stoppable.ts";

/** Starting the compiler again takes longer than letting a short compile end. */
const GRACE_MS = 6000;
/** Enough for a program to outlast the compiles of its search. */
const KEPT_BUILDS = 24;

/** Every browser on an iPad is. Others name it too, but beside Chrome. */
const IS_WEBKIT = /AppleWebKit(?!.*Chrom)/.test(navigator.userAgent);

const compiler = channelTo<CompilerRequest, Product, CompilerNews>(WORKER_URLS.compiler);
const builds = new Map<string, Compiled>();
const listeners = new Set<(news: CompilerNews) => void>();
let lastNews: CompilerNews = "starting";
let loading: Promise<unknown> | undefined;
let turn: Promise<unknown> = Promise.resolve();

function restart(reason?: unknown): void {
  loading = undefined;
  compiler.close(reason);
}

/** Gets the compiler ready, once. */
export async function loadCompiler(onNews: (news: CompilerNews) => void = () => {}): Promise<void> {
  const hear = (news: CompilerNews): void => {
    lastNews = news;
    for (const listener of listeners) listener(news);
  };
  const job = jobOf("", firstRecipe(toolchain), "c++");
  loading ??= compiler.call({ job, isPreparation: true }, undefined, hear).catch((error) => {
    restart();
    throw error;
  });
  listeners.add(onNews);
  onNews(lastNews);
  await loading.finally(() => listeners.delete(onNews));
}

/** iOS may refuse to set so much aside. */
function canShareMemory(): boolean {
  try {
    const maximum = (STACK_BYTES + MEMORY_BYTES) / 2 ** 16;
    return crossOriginIsolated && !!new WebAssembly.Memory({ initial: 1, maximum, shared: true });
  } catch {
    return false;
  }
}

async function compileNow({ signal, ...job }: CompileJob): Promise<Compiled> {
  signal?.throwIfAborted();
  await loadCompiler();
  const timers = [setTimeout(() => restart(new SlowCompile(SLOW_COMPILE)), COMPILE_SECONDS * 1000)];
  const leave = (): number => timers.push(setTimeout(restart, GRACE_MS));
  signal?.addEventListener("abort", leave);
  try {
    const compile = (text: string): Promise<Product> => compiler.call({ job: { ...job, text } });
    const { bytes, ...said } = await (job.draft
      ? compile(job.text)
      : sizeChecked(job.text, compile));
    if (!bytes) return said;
    const own = IS_WEBKIT ? stoppable(bytes) : bytes;
    const module = await WebAssembly.compile(
      job.isSampled && canShareMemory() ? withSharedMemory(own) : own,
    );
    return { ...said, run: runnerOf(module) };
  } catch (error) {
    restart();
    throw error;
  } finally {
    signal?.removeEventListener("abort", leave);
    timers.forEach(clearTimeout);
  }
}

export const toolchain: Toolchain = {
  jobs: JOBS,
  isSandbox: true,
  hasNarrowLong: true,
  hasSlowLongDouble: true,
  compile: async (job) => {
    // A draft always has its checks here, so both kinds are one.
    const key = JSON.stringify([job.text, job.flags, job.mayPreload, !job.draft]);
    const inTurn = (): Promise<Compiled> => {
      const next = turn.then(() => builds.get(key) ?? compileNow(job));
      turn = next.then(
        (compiled) => builds.set(key, compiled),
        () => {},
      );
      return next;
    };
    const compiled = builds.get(key) ?? (await inTurn());
    builds.delete(key);
    builds.set(key, compiled);
    if (builds.size > KEPT_BUILDS) builds.delete(`${builds.keys().next().value}`);
    job.signal?.throwIfAborted();
    return compiled;
  },
};
