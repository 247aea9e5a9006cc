import { afterAll, expect, test } from "vitest";
import { SAMPLE_3 } from "../support/campaigns.ts";
import { startWorker } from "../support/worker.ts";

const { request, post, stop } = await startWorker();
afterAll(stop);

const LINK = "solve?input=3+3+1+5+2+3+4+5";
const headersOf = (reply) => Object.fromEntries(reply.headers);
const ON_EVERY_REPLY = {
  "access-control-allow-origin": "*",
  "access-control-expose-headers": expect.stringContaining("Retry-After"),
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
  "ratelimit-policy": '"address";q=60;w=60',
  "x-content-type-options": "nosniff",
};

test.each([LINK, `${LINK}&format=text`, "openapi.json"])(
  "GET %s can be revalidated",
  async (path) => {
    const headers = headersOf(await request(path));
    expect(headers).toMatchObject({ ...ON_EVERY_REPLY, "cache-control": "public, max-age=3600" });

    const strong = headers.etag.replace("W/", "");
    for (const tag of [strong, `W/${strong}`, `"other", ${strong}`]) {
      const reply = await request(path, {
        headers: { "If-None-Match": tag, Origin: "https://a.example" },
      });
      expect(reply.status).toBe(304);
      expect(headersOf(reply)).toMatchObject({
        ...ON_EVERY_REPLY,
        "cache-control": "public, max-age=3600",
      });
    }
    expect((await request(path, { headers: { "If-None-Match": '"other"' } })).status).toBe(200);
  },
);

test("each form of a reply has its own ETag", async () => {
  const replies = await Promise.all(
    ["", "&format=text", "&curve=true"].map((more) => request(LINK + more)),
  );
  expect(new Set(replies.map((reply) => reply.headers.get("ETag"))).size).toBe(3);
  expect(replies[0].headers.get("Vary")).toContain("Accept");
});

test("HEAD gives the headers alone", async () => {
  const reply = await request(LINK, { method: "HEAD" });
  expect([reply.status, await reply.text()]).toEqual([200, ""]);
  expect(headersOf(reply)).toMatchObject({ ...ON_EVERY_REPLY, etag: expect.any(String) });
});

test("a preflight allows a key and JSON from any origin", async () => {
  const headers = { Origin: "https://a.example", "Access-Control-Request-Method": "POST" };
  const reply = await request("solve", { method: "OPTIONS", headers });
  expect(reply.status).toBe(204);
  expect(headersOf(reply)).toMatchObject({
    "access-control-allow-origin": "*",
    "access-control-allow-headers": "Authorization,Content-Type,If-None-Match",
  });
});

test.each([
  [400, () => request("solve"), {}],
  [
    401,
    () => request(LINK, { headers: { Authorization: "Bearer x" } }),
    { "www-authenticate": expect.any(String) },
  ],
  [404, () => request("nothing"), {}],
  [405, () => request("solve", { method: "DELETE" }), { allow: "GET, HEAD, POST, OPTIONS" }],
  [405, () => post("openapi.json", ""), { allow: "GET, HEAD, OPTIONS" }],
  [413, () => post("solve", " ".repeat(140_000)), {}],
])("%i is problem+json with the CORS headers", async (status, send, headers) => {
  const reply = await send();
  expect(reply.status).toBe(status);
  expect(headersOf(reply)).toMatchObject({
    ...ON_EVERY_REPLY,
    ...headers,
    "content-type": "application/problem+json",
    "cache-control": "no-store",
  });
  expect(await reply.json()).toMatchObject({ status, title: expect.any(String) });
});

test.each([
  ["declared", (text) => text],
  [
    "chunked",
    (text) => ReadableStream.from(text.match(/.{1,4096}/gs).map((part) => Buffer.from(part))),
  ],
])("a %s body may be 128 KiB and no more", async (_kind, bodyOf) => {
  expect((await post("solve", bodyOf(SAMPLE_3.padEnd(131_072)))).status).toBe(200);
  expect((await post("solve", bodyOf(SAMPLE_3.padEnd(131_073)))).status).toBe(413);
});

test("a query or a form of hundreds of fields is refused", async () => {
  const form = new FormData();
  for (let i = 0; i <= 200; i++) form.append(i ? `f${i}` : "input", "1 1 1 1");
  const query = new URLSearchParams(form);
  for (const reply of [await request(`solve?${query}`), await post("solve", form)]) {
    expect([reply.status, (await reply.json()).errors[0].code]).toEqual([400, "too-large"]);
  }
});

test.each([
  [{ Accept: "text/html,application/xhtml+xml,*/*;q=0.8" }, "text/plain"],
  [{ Accept: "text/html, */*; q=.2", "User-Agent": "Java/17" }, "application/problem+json"],
  [{ Accept: "text/plain" }, "application/problem+json"],
])("an error for %j is %s", async (headers, type) => {
  const reply = await post("solve", "1 1 7 3", headers);
  expect([reply.status, reply.headers.get("Content-Type")]).toEqual([
    400,
    expect.stringContaining(type),
  ]);
});
