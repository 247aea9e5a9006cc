// A stand-in for Cloudflare's API on loopback, with just what a deploy asks for.
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

const JWT = `x.${btoa(JSON.stringify({ exp: 2 ** 32 }))}.x`;
const refusal = (status, code, message) => ({ status, errors: [{ code, message }] });
const NO_WORKER = refusal(404, 10007, "This Worker does not exist on your account.");

/** Each route by its method and the end of its path. `account` is what the account holds. */
function routesOf(account) {
  const ifUploaded = (result) => (account.worker ? { result } : NO_WORKER);
  const ifCreated = (name) => {
    const result = account.projects.find((project) => project.name === name);
    return result ? { result } : refusal(404, 8000007, "Project not found.");
  };
  const deployment = { id: "d1", url: "https://d1.example.test" };
  return {
    "GET kv/namespaces": ({ query }) => ({
      result: query.get("page") > 1 ? [] : account.namespaces,
    }),
    "POST kv/namespaces": ({ body }) => {
      const { title } = JSON.parse(body);
      if (account.namespaces.some((each) => each.title === title))
        return refusal(400, 10014, "A namespace with this title already exists.");
      account.namespaces.push({ id: `id${account.namespaces.length}`, title });
      return { result: account.namespaces.at(-1) };
    },
    // After a refused token, wrangler tells whose it is.
    "GET user/tokens/verify": () => ({ result: { status: "active" } }),
    "GET v4/user": () => ({ result: {} }),
    "GET v4/accounts": () => ({ result: [] }),
    "GET v4/memberships": () => ({ result: [] }),
    "GET workers/subdomain": () => ({ result: { subdomain: "school" } }),
    "GET workers/services/NAME": () =>
      ifUploaded({ default_environment: { script: { last_deployed_from: account.editedBy } } }),
    "GET scripts/NAME/settings": () => ifUploaded({ bindings: account.worker?.bindings }),
    "GET scripts/NAME/secrets": () => ifUploaded([]),
    "GET scripts/NAME/deployments": () => ifUploaded({ deployments: [] }),
    "PUT workers/scripts/NAME": upload,
    "POST scripts/NAME/versions": upload,
    "POST scripts/NAME/deployments": () => ({ result: deployment }),
    "PATCH scripts/NAME/script-settings": () => ({ result: {} }),
    "GET workers/workers/NAME": () => ifUploaded({ subdomain: { enabled: false } }),
    "POST scripts/NAME/subdomain": () => ({ result: { enabled: true } }),
    "GET pages/projects": () => ({ result: account.projects }),
    "POST pages/projects": ({ body }) => {
      const project = JSON.parse(body);
      const domains = [`${project.name}-1a2.pages.dev`];
      account.projects.push({ ...project, domains, created_on: "2026-01-01T00:00:00Z" });
      return ifCreated(project.name);
    },
    "GET pages/projects/NAME": ({ path }) => ifCreated(path.split("/").at(-1)),
    "GET projects/NAME/upload-token": () => ({ result: { jwt: JWT } }),
    "POST assets/check-missing": ({ body }) => ({
      result: JSON.parse(body).hashes.filter((hash) => !account.files.has(hash)),
    }),
    "POST assets/upload": ({ body }) => {
      for (const { key } of JSON.parse(body)) account.files.add(key);
      return { result: {} };
    },
    "POST assets/upsert-hashes": () => ({ result: {} }),
    "POST projects/NAME/deployments": ({ body }) => {
      account.site = body;
      const branch = /name="branch"\s+(\S+)/.exec(body)[1];
      const isProduction = branch === account.projects[0].production_branch;
      return { result: { ...deployment, environment: isProduction ? "production" : "preview" } };
    },
    "GET projects/NAME/deployments/d1": () => ({
      result: { ...deployment, latest_stage: account.stage },
    }),
  };

  function upload({ body }) {
    account.worker = JSON.parse(/name="metadata".*?\r\n\r\n(.*?)\r\n--/s.exec(body)[1]);
    return { result: { id: "v1", resources: { script: {} } } };
  }
}

export async function startCloudflare() {
  const account = { namespaces: [], projects: [], files: new Set(), requests: 0 };
  account.stage = { name: "deploy", status: "success" };
  const routes = Object.entries(routesOf(account));
  const refusals = new Map();
  const unknown = [];
  const server = createServer(async (request, response) => {
    const { pathname: path, searchParams: query } = new URL(request.url, "http://127.0.0.1");
    const [name, answer] =
      routes.find(([route]) => {
        const [method, end] = route.split(" ");
        return method === request.method && RegExp(`/${end.replace("NAME", "[^/]+")}$`).test(path);
      }) ?? [];
    const body = await text(request);
    account.requests++;
    if (!answer) unknown.push(`${request.method} ${path}`);
    const { status = 200, ...reply } =
      refusals.get(name) ?? answer?.({ path, query, body }) ?? refusal(404, 7000, "No route.");
    response.writeHead(status, { "Content-Type": "application/json" });
    response.end(JSON.stringify({ success: status === 200, errors: [], messages: [], ...reply }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    account,
    unknown,
    env: {
      CLOUDFLARE_API_BASE_URL: `http://127.0.0.1:${server.address().port}/client/v4`,
      CLOUDFLARE_API_TOKEN: "stand-in",
      CLOUDFLARE_ACCOUNT_ID: "0".repeat(32),
    },
    /** Refuses one route, until another is named. */
    refuse(route, status, code, message) {
      refusals.clear();
      refusals.set(route, refusal(status, code, message));
    },
    stop: () => server.close(),
  };
}
