import { readFileSync } from "node:fs";
import { miniflareWith, workerOptions } from "../support/worker.ts";

/** One workerd with copies of the Worker, each in its own isolate, behind a router; and as many of each other script. */
export async function startIsolates(count, others = {}) {
  const names = Array.from({ length: count + 1 }, (_, i) => `copy${i}`);
  const copies = Object.entries(others).flatMap(([prefix, contents]) =>
    names.map((name) => ({ name: prefix + name, contents })),
  );
  const router = {
    name: "router",
    modules: true,
    script: readFileSync("test/bench/timing-router.js", "utf8"),
    serviceBindings: Object.fromEntries(
      [...names, ...copies.map(({ name }) => name)].map((name) => [name, name]),
    ),
  };
  const options = workerOptions();
  const start = performance.now();
  const miniflare = miniflareWith([
    router,
    ...names.map((name) => ({ ...options, name })),
    ...copies.map(({ name, contents }) => ({
      ...options,
      name,
      modules: [{ ...options.modules[0], contents }],
    })),
  ]);
  const origin = await miniflare.ready;
  return { origin, names, readyMs: performance.now() - start, stop: () => miniflare.dispose() };
}
