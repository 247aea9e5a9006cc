import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { unstable_readConfig } from "wrangler";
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
