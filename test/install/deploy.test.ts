import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { unstable_readConfig } from "wrangler";
import { OFFLINE_ENV } from "../../site/scripts/wrangler.ts";
import { startCloudflare } from "../support/cloudflare.ts";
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

describe("the real wrangler, on one account that refuses each step in turn", async () => {
  const { account, unknown, env, refuse, stop } = await startCloudflare();
  afterAll(stop);
  const configs = () => ["wrangler.toml", "site/wrangler.toml"].map((file) => readFileSync(file));
  const before = configs();
  const deploy = () =>
    new Promise((resolve) => {
      const options = { env: { ...process.env, ...OFFLINE_ENV, ...env } };
      execFile("npm", ["run", "deploy"], options, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
    });

  test.each([
    ["GET kv/namespaces", 403, 10000, "Authentication error", /KV namespace.\nLog in with/],
    ["POST kv/namespaces", 400, 10015, "Too many", /the Worker.\n.*limit of Workers or KV/],
    ["PUT workers/scripts/NAME", 403, 10034, "Not yet", /the Worker.\nVerify the account's e-mail/],
    ["GET workers/subdomain", 404, 10007, "None", /the Worker.\n.*workers.dev subdomain/],
    ["POST scripts/NAME/subdomain", 400, 10063, "None", /the Worker.\n.*workers.dev subdomain/],
    ["GET pages/projects", 400, 8000000, "Unknown", /Pages project.\nCheck that/],
    ["POST pages/projects", 400, 8000027, "Too many", /creating the Pages project.\nMend/],
    ["GET projects/NAME/upload-token", 403, 10000, "Authentication error", /site.\nLog in with/],
    ["POST projects/NAME/deployments", 400, 8000096, "Refused", /publishing the site.\nMend/],
  ])("%s", async (route, status, code, message, advice) => {
    refuse(route, status, code, message);
    const result = await deploy();
    expect(result.stderr).toMatch(advice);
    expect(result.stderr).toContain("run `npm run deploy` again");
    expect(result.status).toBe(1);
    expect(account.site).toBeUndefined();
  });

  test.each(["then publishes", "and again"])(
    "%s, with one namespace and no file edited",
    async () => {
      refuse();
      account.site = undefined;
      const { status, stdout } = await deploy();
      expect(stdout).toMatch(/npm run verify -- https:\/\/lets-win-the-election-1a2.pages.dev\n$/);
      expect(status).toBe(0);
      expect([account.namespaces.length, account.projects.length]).toEqual([1, 1]);
      expect(account.worker.bindings).toContainEqual({
        name: "CACHE",
        type: "kv_namespace",
        namespace_id: account.namespaces[0].id,
      });
      expect(account.worker.bindings.map(({ name }) => name)).toContain("ADDRESS_LIMITER");
      expect(account.site).toMatch(/"\/judge.html".*_headers.*_worker.bundle/s);
      expect(configs()).toEqual(before);
      expect(unknown).toEqual([]);
    },
  );
});
