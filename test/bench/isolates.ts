import { readFileSync } from "node:fs";
import { miniflareWith, workerOptions } from "../support/worker.ts";

/** One workerd with copies of the Worker, each in its own isolate, behind a router; and as many of a bare one. */
export async function startIsolates(count, bareScript = undefined) {
  const names = Array.from({ length: count + 1 }, (_, i) => `copy${i}`);
  const bare = bareScript ? names.map((name) => `bare${name}`) : [];
  const router = {
    name: "router",
    modules: true,
    script: readFileSync("test/bench/timing-router.js", "utf8"),
    serviceBindings: Object.fromEntries([...names, ...bare].map((name) => [name, name])),
  };
  const options = workerOptions();
  const start = performance.now();
  const miniflare = miniflareWith([
    router,
    ...names.map((name) => ({ ...options, name })),
    ...bare.map((name) => ({
      ...options,
      name,
      modules: [{ ...options.modules[0], contents: bareScript }],
    })),
  ]);
  const origin = await miniflare.ready;
  return { origin, names, readyMs: performance.now() - start, stop: () => miniflare.dispose() };
}
