import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { verify } from "../../site/scripts/verify/verify.ts";
import { newAddress } from "../support/limiter.ts";
import { startSite } from "../support/site.ts";

const { origin, stop } = await startSite();
afterAll(stop);

/** The real site behind a proxy on loopback, which changes each reply by `alter`. */
async function proxied(alter, addressOf = (own) => own) {
  const address = newAddress();
  let requests = 0;
  const proxy = createServer(async (request, response) => {
    requests++;
    const { url: path, method } = request;
    const sent = await buffer(request);
    const real = await fetch(origin + path, {
      method,
      body: method === "POST" ? sent : undefined,
      headers: { "CF-Connecting-IP": addressOf(address) },
    });
    const headers = Object.fromEntries(real.headers);
    for (const name of ["content-encoding", "content-length", "transfer-encoding"])
      delete headers[name];
    const reply = { status: real.status, headers, body: Buffer.from(await real.arrayBuffer()) };
    const { status, headers: altered, body } = { ...reply, ...alter(path, reply) };
    response.writeHead(status, altered).end(body);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => proxy.close().closeAllConnections());
  return { url: `http://127.0.0.1:${proxy.address().port}`, requests: () => requests };
}

async function verifyAltered(alter, addressOf, patienceMs = 2000) {
  const { url, requests } = await proxied(alter, addressOf);
  const lines = [];
  const isSound = await verify(url, (line) => lines.push(line), patienceMs);
  return {
    isSound,
    requests: requests(),
    failures: lines.filter((line) => line.startsWith("FAIL")),
  };
}

const at = (pattern, change) => (path, reply) => pattern.test(path) && change(reply);
const missing = () => ({ status: 404, headers: {}, body: "" });
const withHeader =
  (name, value) =>
  ({ headers }) => ({ headers: { ...headers, [name]: value } });
const replacing =
  (old, text) =>
  ({ body }) => ({ body: `${body}`.replace(old, text) });

test("npm run verify passes npm start", async () => {
  const { stdout } = await promisify(execFile)("npm", [
    "run",
    "-s",
    "verify",
    "--",
    `${origin}/ja/`,
  ]);
  expect(stdout.match(/^ok /gm)).toHaveLength(10);
  expect(stdout).toMatch(/The site works.\n$/);
});

test("it goes through the user's proxy", async () => {
  const { url } = await proxied(() => {});
  const asked = [];
  const tunnel = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(502).end();
  }).on("connect", (request, socket) => {
    asked.push(request.url);
    socket.end("HTTP/1.1 502 Bad Gateway\r\n\r\n");
  });
  await once(tunnel.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => tunnel.close().closeAllConnections());
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("http_proxy", `http://127.0.0.1:${tunnel.address().port}`);
  vi.stubEnv("no_proxy", "localhost");
  expect(await verify(url, () => {}, 100)).toBe(false);
  expect(asked[0]).toContain(new URL(url).host);
});

test("it waits for a new address and for KV, within a few hundred requests", async () => {
  let [early, misses] = [3, 12];
  const { isSound, requests } = await verifyAltered((path, reply) => {
    if (path === "/" && early-- > 0) return missing();
    return (
      path.includes("v1/solve") &&
      misses-- > 0 &&
      withHeader("cache-status", "election; fwd=miss")(reply)
    );
  });
  expect(isSound).toBe(true);
  expect(requests).toBeLessThan(300);
});

test("it passes a site whose limiter lags", async () => {
  let missed = 0;
  const { failures } = await verifyAltered(
    (_path, { status }) => status === 429 && ++missed <= 12 && { status: 200 },
    undefined,
    20_000,
  );
  expect([failures, missed > 12]).toEqual([[], true]);
});

test("it passes a site whose address redirects", async () => {
  const moved = (path) => ({ status: 301, headers: { location: target.url + path }, body: "" });
  const target = await proxied(() => {});
  expect(await verifyAltered(moved)).toMatchObject({ isSound: true, failures: [] });
});

test.each([
  ["no site", at(/./, missing), /address answers.*not the site's address/s],
  ["a page is missing", at(/zh\/learn$/, missing), /pages arrive.*404.*incomplete/s],
  [
    "no isolation",
    at(/judge$/, withHeader("cross-origin-embedder-policy", "")),
    /Embedder.*_headers/s,
  ],
  [
    "a worker has the pages' policy",
    at(/runner/, withHeader("content-security-policy", "")),
    /wasm-unsafe/,
  ],
  [
    "a worker has both policies",
    at(/runner/, ({ headers }) =>
      withHeader(
        "content-security-policy",
        `default-src 'none'; script-src 'self', ${headers["content-security-policy"]}`,
      )({ headers }),
    ),
    /may not run WebAssembly/,
  ],
  [
    "another release",
    at(/zh\/learn$/, replacing(/<link rel="stylesheet".*?>/, "")),
    /release.*zh\/learn.*rolled back/s,
  ],
  ["a script is changed", at(/solve-/, replacing("function", "function ")), /solve-.*changed/s],
  ["the compiler is cut", at(/core3/, ({ body }) => ({ body: body.subarray(9) })), /core3.*cut/s],
  ["no function", at(/api/, missing), /samples.*Pages function is missing/s],
  ["no quota", at(/api/, () => ({ status: 429, headers: {}, body: "1027" })), /used up/],
  ["a wrong answer", at(/v1.solve/, replacing('"62.16', '"62.26')), /Sample 4 got "62.26/],
  ["long links are refused", at(/^\/\?s=/, () => ({ status: 414 })), /link opens.*414/],
  ["errors are replaced", at(/solve/, ({ status }) => status === 400 && { body: "" }), /Bad input/],
  ["no cache", at(/solve/, withHeader("cache-status", "election; fwd=miss")), /never a hit.*KV/s],
  ["no address", at(/client/, replacing(/"2001.*"/, "null")), /sees null.*share one/s],
  ["another's address", at(/trace/, () => ({ body: "ip=2001:db8::9\n" })), /Cloudflare sees/],
  ["no limiter", () => {}, /all served.*ADDRESS_LIMITER/s, newAddress],
])(
  "it fails a site with this fault, and no other check: %s",
  async (_fault, alter, words, addressOf) => {
    const { isSound, failures } = await verifyAltered(alter, addressOf);
    expect(failures).toEqual([expect.stringMatching(words)]);
    expect(isSound).toBe(false);
  },
);
