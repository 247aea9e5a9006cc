import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { unstable_readConfig } from "wrangler";
import { publish } from "../../site/scripts/publish.ts";
import { scratchFolder } from "../support/command.ts";
import { wrangler } from "../support/worker.ts";

const { folder } = scratchFolder();
const worker = unstable_readConfig({ config: "wrangler.toml" });

test("the Worker's dry run has every binding", () => {
  expect(wrangler("deploy", "--dry-run")).toMatch(
    /env\.CACHE.*env\.ADDRESS_LIMITER.*env\.KEY_LIMITER/s,
  );
});

test("a Free account can take the Worker, with no id to edit", () => {
  expect(worker.kv_namespaces).toEqual([{ binding: "CACHE" }]);
  expect([worker.account_id, worker.limits]).toEqual([undefined, undefined]);
});

test("the Pages function builds, takes /api/ alone, and is bound to the Worker", () => {
  const routes = join(folder, "routes.json");
  wrangler(
    "pages",
    "functions",
    "build",
    "--cwd",
    "site",
    "--outdir",
    folder,
    "--output-routes-path",
    routes,
  );
  expect(readFileSync(join(folder, "index.js"), "utf8")).toContain("API.fetch(request)");
  expect(JSON.parse(readFileSync(routes, "utf8")).include).toEqual(["/api/*"]);
  const { services } = unstable_readConfig({ config: "site/wrangler.toml" });
  expect(services).toEqual([{ binding: "API", service: worker.name }]);
});

test.each([
  ["the first deploy", false],
  ["a later deploy", true],
])("%s makes the Pages project if needed, and gives its lasting address", (_name, exists) => {
  const calls = [];
  const created = () => calls.filter((call) => call.includes("create"));
  // There is no account to deploy to, so the calls are recorded and wrangler checks their flags.
  const record = (...args) => {
    calls.push(args.join(" "));
    const ours = { "Project Name": "site", "Project Domains": "site-1a2.pages.dev, example.org" };
    return JSON.stringify([{ "Project Name": "other" }, ...(exists || created()[0] ? [ours] : [])]);
  };
  expect(publish(record, "site")).toBe("https://site-1a2.pages.dev");
  expect(created()).toEqual(
    exists ? [] : ["pages project create site --production-branch main --cwd site"],
  );
  for (const call of exists ? [] : new Set(calls)) {
    const help = wrangler(...call.split(" "), "--help");
    for (const flag of call.match(/--[\w-]+/g) ?? []) expect(help).toContain(flag);
  }
});
