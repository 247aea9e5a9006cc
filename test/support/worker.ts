import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { unstable_getMiniflareWorkerOptions } from "wrangler";
import { OFFLINE_ENV, WRANGLER } from "../../site/scripts/wrangler.ts";
import { newAddress } from "./limiter.ts";

const BUILD_FOLDER = resolve(".wrangler/test-build");

export function wrangler(...args) {
  return execFileSync(process.execPath, [WRANGLER, ...args], {
    env: { ...process.env, ...OFFLINE_ENV },
    encoding: "utf8",
  });
}

/** Builds the bundle that a deploy would upload. */
export function buildWorker() {
  wrangler("deploy", "--dry-run", "--outdir", BUILD_FOLDER);
}

/** Miniflare's options for the built Worker with the bindings of wrangler.toml, behind `entry`. */
export function workerOptions({ secrets = {}, entry = undefined } = {}) {
  const { compatibilityDate, bindings, kvNamespaces, ratelimits } =
    unstable_getMiniflareWorkerOptions("wrangler.toml").workerOptions;
  const module = (file, contents) => ({ type: "ESModule", path: resolve(file), contents });
  const bundle = module("built.js", readFileSync(`${BUILD_FOLDER}/index.js`, "utf8"));
  return {
    name: "api",
    modules: entry ? [module("entry.js", entry), bundle] : [bundle],
    compatibilityDate,
    bindings: { ...bindings, ...secrets },
    kvNamespaces,
    ratelimits,
  };
}

export function miniflareWith(workers, onLog = () => {}) {
  return new Miniflare(
    convertV4MiniflareOptions({
      cf: false,
      host: "127.0.0.1",
      workers,
      handleStructuredLogs: onLog,
    }),
  );
}

/** Starts the built Worker in workerd. Each request comes from a new address unless it names one. */
export async function startWorker(options = {}) {
  const logs = [];
  const miniflare = miniflareWith([workerOptions(options)], ({ message }) => logs.push(message));
  const url = await miniflare.ready;
  const request = (path, init = {}) =>
    fetch(new URL(`/api/v1/${path}`, url), {
      ...init,
      headers: { "CF-Connecting-IP": newAddress(), ...init.headers },
    });
  const post = (path, body, headers = {}) =>
    request(path, { method: "POST", body, headers, duplex: "half" });
  return { url, miniflare, logs, request, post, stop: () => miniflare.dispose() };
}
