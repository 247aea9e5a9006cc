import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { experimental_readRawConfig } from "wrangler";
import { listed, recorded, type Step, stop, WORK_FOLDER, wrangler } from "./steps.ts";

const FINDING: Step = {
  doing: "looking for the cache's KV namespace",
  remedy: "Check that Storage & Databases > KV opens in Cloudflare's dashboard.",
};
const PUBLISHING: Step = {
  doing: "publishing the Worker",
  remedy:
    "Mend what Cloudflare says above. If the account is at its limit of Workers or KV namespaces, remove one that is unused.",
};
const DECLINED: Step = {
  doing: "publishing the Worker, which was left as it was, and so was the site",
  remedy:
    "Copy any change that you made in the dashboard into wrangler.toml, and answer yes when wrangler asks.",
};

/** Bundles the Worker, and sends nothing. */
export function rehearseWorker(): void {
  const step = { doing: "bundling the Worker", remedy: "Mend what wrangler says above." };
  wrangler(step, ["deploy", "--dry-run"]);
}

/**
 * wrangler creates the namespace before it uploads the Worker, and after a refused upload stops at
 * "already exists". So it is given a copy of the config that names the namespace, once there is one.
 */
export function publishWorker(): void {
  const { rawConfig: config } = experimental_readRawConfig({ config: "wrangler.toml" });
  const existing = listed(FINDING, ["kv", "namespace", "list"]);
  const kv_namespaces = config.kv_namespaces?.map((namespace: { binding: string }) => {
    const title = `${config.name}-${namespace.binding.toLowerCase()}`;
    return { id: existing.find((each) => each.title === title)?.id, ...namespace };
  });
  const copy = resolve(WORK_FOLDER, "wrangler.json");
  writeFileSync(
    copy,
    JSON.stringify({ ...config, main: resolve(`${config.main}`), kv_namespaces }),
  );
  wrangler(PUBLISHING, ["deploy", "--config", copy]);
  // wrangler also ends well when its question is answered with no.
  if (!recorded("deploy").targets) stop(DECLINED);
}
