import { execFile } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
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

/** The site has been built by then, and building it takes longer than any step. */
const WITHOUT_BUILD = `
import { publishSite } from "./site/scripts/deploy/site.ts";
import { publishWorker } from "./site/scripts/deploy/worker.ts";
publishWorker();
publishSite();`;

describe("the real wrangler, on one account that refuses each step in turn", async () => {
  const { account, unknown, env, refuse, stop } = await startCloudflare();
  afterAll(stop);
  const configs = () => ["wrangler.toml", "site/wrangler.toml"].map((file) => readFileSync(file));
  const before = configs();
  const run = (file, args, variables = env) =>
    new Promise((resolve) => {
      const options = { env: { ...process.env, ...OFFLINE_ENV, ...variables } };
      const child = execFile(file, args, options, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
      child.stdout.on("data", (text) => text.includes("continue?") && child.stdin.write("n"));
    });
  const deploy = (args = [], variables = env) => run("npm", ["run", "deploy", ...args], variables);

  test.each([
    ["-- --help", 0, /Usage/],
    ["-- --dry-run", 0, /Nothing was published/],
    ["--dry-run", 0, /Nothing was published/],
    ["-- --env staging", 2, /--env.*Usage/s],
    ["production", 2, /production.*Usage/s],
  ])("%s asks nothing of Cloudflare", async (args, status, words) => {
    const result = await deploy(args.split(" "));
    expect(result.stdout + result.stderr).toMatch(words);
    expect([result.status, account.requests]).toEqual([status, 0]);
  });

  test("a token that lists no account is told to name one", async () => {
    const { stderr } = await deploy([], { ...env, CLOUDFLARE_ACCOUNT_ID: undefined });
    expect(stderr).toMatch(/stopped while.*\nSet CLOUDFLARE_ACCOUNT_ID/);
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
    const result = await run(process.execPath, ["--input-type=module", "-e", WITHOUT_BUILD]);
    expect(result.stderr).toMatch(advice);
    expect(result.stderr).toContain("run `npm run deploy` again");
    expect(result.status).toBe(1);
    expect(account.site).toBeUndefined();
  });

  /** wrangler's own choice of file, and the one that a developer is least likely to have. */
  function inEnvFile() {
    const { CLOUDFLARE_API_BASE_URL, ...credentials } = env;
    const lines = Object.entries(credentials).map((entry) => entry.join("="));
    writeFileSync(".env.local", lines.join("\n"), { flag: "wx" });
    onTestFinished(() => rmSync(".env.local"));
    return { CLOUDFLARE_API_BASE_URL, WRANGLER_LOG: "warn" };
  }

  test.each([
    ["then publishes", () => env],
    ["and again, quietly, with its credentials in a file", inEnvFile],
  ])("%s, with one namespace and no file edited", async (_name, variables) => {
    refuse();
    account.site = undefined;
    const { status, stdout } = await deploy([], variables());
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
  });

  test.each([
    { name: "build", status: "failure" },
    { name: "deploy", status: "active" },
  ])("a deployment left at %j is no success", async (stage) => {
    const { stage: live } = account;
    account.stage = stage;
    const { status, stderr } = await run(process.execPath, [
      "--input-type=module",
      "-e",
      WITHOUT_BUILD,
    ]);
    account.stage = live;
    expect([status, stderr]).toEqual([1, expect.stringContaining("do not know whether")]);
  });

  test("an upload that becomes a preview is no success", async () => {
    account.projects[0].production_branch = "live";
    const { status, stdout, stderr } = await deploy();
    expect(stderr).toMatch(/as a preview.*production branch to main/s);
    expect([status, stdout.includes("npm run verify")]).toEqual([1, false]);
  });

  test("a no to wrangler's question leaves the site as it was", async () => {
    Object.assign(account, { editedBy: "api", site: undefined });
    // wrangler asks only on a terminal, which `script` provides.
    const { status, stdout } = await run("script", ["-qec", "npm run deploy", "/dev/null"], {
      ...env,
      CI: undefined,
    });
    expect(stdout).toContain("which was left as it was");
    expect([status, account.site]).toEqual([1, undefined]);
  });
});
