import { afterAll, expect, test } from "vitest";
import { newAddress, waitForRoomInWindow } from "../support/limiter.ts";
import { startWorker, workerOptions } from "../support/worker.ts";

const { request, logs, stop } = await startWorker({
  secrets: { API_KEYS: "first-key, second-key" },
});
afterAll(stop);

function send(address, key = undefined, more = {}) {
  const authorization = key === undefined ? {} : { Authorization: `Bearer ${key}` };
  const headers = { "CF-Connecting-IP": address, ...authorization, ...more };
  return request("solve?input=1+1+1+1&format=text", { headers });
}

/** The distinct statuses of many requests within one window. */
async function statusesOf(count, sendOne) {
  await waitForRoomInWindow(count > 100 ? 30 : 8);
  const statuses = new Set();
  for (let i = 0; i < count; i++) {
    const reply = await sendOne(i);
    await reply.arrayBuffer();
    statuses.add(reply.status);
  }
  return [...statuses];
}

test("request 60 is served, and request 61 is not", async () => {
  expect(await statusesOf(60, () => send("192.0.2.1"))).toEqual([200]);
  const reply = await send("192.0.2.1");
  expect(reply.status).toBe(429);
  expect(Object.fromEntries(reply.headers)).toMatchObject({
    "retry-after": "60",
    "ratelimit-policy": '"address";q=60;w=60',
    "access-control-allow-origin": "*",
    "content-type": "application/problem+json",
  });
  expect((await send("::ffff:192.0.2.1")).status).toBe(429);
  expect((await send("192.0.2.1", undefined, { "X-Forwarded-For": "192.0.2.9" })).status).toBe(429);
  expect((await send("192.0.2.2")).status).toBe(200);
});

test("an IPv6 /64 is one address", async () => {
  expect(await statusesOf(60, (i) => send(`2001:db8:ffff::${i + 1}`))).toEqual([200]);
  expect((await send("2001:0DB8:ffff:0:ffff:ffff:ffff:ffff")).status).toBe(429);
  expect((await send("2001:db8:ffff:1::")).status).toBe(200);
});

test("a key has 600 requests of its own", async () => {
  const address = newAddress();
  expect(await statusesOf(600, () => send(address, "first-key"))).toEqual([200]);
  const reply = await send(newAddress(), "first-key");
  expect([reply.status, reply.headers.get("RateLimit-Policy")]).toEqual([429, '"key";q=600;w=60']);
  expect((await send(address, "second-key")).status).toBe(200);
  expect((await send(address)).status).toBe(200);
});

test("an unknown key gets 401, counts against its address, and is not logged", async () => {
  const address = newAddress();
  const wrong = ["", "first-ke", "first-key2", "first-key,", "first-key, second-key"];
  expect(await statusesOf(60, (i) => send(address, wrong[i % wrong.length]))).toEqual([401]);
  expect((await send(address)).status).toBe(429);
  expect(logs.join()).not.toContain("first-ke");
});

test("the quotas that replies announce are the limiters' own", () => {
  const { bindings, ratelimits } = workerOptions();
  expect(ratelimits.ADDRESS_LIMITER.simple).toEqual({ limit: bindings.ADDRESS_QUOTA, period: 60 });
  expect(ratelimits.KEY_LIMITER.simple).toEqual({ limit: bindings.KEY_QUOTA, period: 60 });
});
