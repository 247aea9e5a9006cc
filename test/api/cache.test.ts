import { readFileSync } from "node:fs";
import { afterAll, beforeEach, expect, test } from "vitest";
import { SAMPLE_3 } from "../support/campaigns.ts";
import { SAVED_FILES } from "../support/saved-files.ts";
import { startWorker } from "../support/worker.ts";

const entry = readFileSync("test/support/faulty-worker.js", "utf8");
const { miniflare, post, logs, stop } = await startWorker({ entry });
const kv = await miniflare.getKVNamespace("CACHE");
afterAll(stop);

const keys = async () => (await kv.list()).keys;
const events = () =>
  logs.filter((line) => line.startsWith("{")).map((line) => JSON.parse(line).event);

async function solve(input, headers = {}, path = "solve") {
  const reply = await post(path, input, headers);
  return { status: reply.headers.get("Cache-Status"), body: await reply.text() };
}

/** Solves, and waits for the write that follows the reply. */
async function store(input) {
  const before = (await keys()).map(({ name }) => name);
  const { body, status } = await solve(input);
  await expect.poll(keys).toHaveLength(before.length + 1);
  return { body, status, key: (await keys()).find(({ name }) => !before.includes(name)) };
}

beforeEach(async () => {
  for (const { name } of await keys()) await kv.delete(name);
  logs.length = 0;
});

test("a miss, then a hit for another spelling, with the same body", async () => {
  const { body, status, key } = await store(SAMPLE_3);
  expect(status).toBe("election; fwd=miss");
  expect(key.name).toMatch(/^[\da-f]{64}$/);
  expect(key.expiration).toBeGreaterThan(Date.now() / 1000);
  // On a busy machine a read can time out, which is rightly a miss.
  await expect.poll(() => solve(SAVED_FILES.JSON)).toEqual({ status: "election; hit", body });
  expect(await keys()).toHaveLength(1);

  expect((await solve(SAMPLE_3, {}, "solve?curve=true")).status).toBe("election; fwd=miss");
  await expect.poll(keys).toHaveLength(2);
});

test("a team size is cached apart, and one that no plan has is refused with the range", async () => {
  await store(SAMPLE_3);
  const { status, body } = await solve(SAMPLE_3, {}, "solve?collaborators=0&curve=true");
  expect([status, JSON.parse(body)]).toMatchObject([
    "election; fwd=miss",
    { hours: 15, collaborators: 0, curve: [{ hours: 15 }, { hours: 11.5 }, {}] },
  ]);
  await expect.poll(keys).toHaveLength(2);
  for (const count of ["3", "-1", "x"]) {
    expect((await solve(SAMPLE_3, {}, `solve?collaborators=${count}`)).body).toContain(
      "from 0 to 2",
    );
  }
});

test.each([
  ["empty", () => ""],
  ["rubbish", () => "\u0000not json"],
  ["cut short", (own) => own.slice(0, -1)],
  ["altered in one digit", (own) => own.replace('"hours":11.5', '"hours":12.5')],
  ["in another format", () => '{"hours":12,"answer":"12"}'],
  ["another campaign's", (_own, other) => other],
])("an entry that is %s is a miss, and is replaced", async (_kind, spoil) => {
  const other = await kv.get((await store("1 1 1 1")).key.name);
  const { body, key } = await store(SAMPLE_3);
  await kv.put(key.name, spoil(await kv.get(key.name), other));

  expect(await solve(SAMPLE_3)).toEqual({ status: "election; fwd=miss", body });
  await expect.poll(events).toContain("cache-entry-corrupt");
  await expect.poll(() => solve(SAMPLE_3)).toEqual({ status: "election; hit", body });
});

test.each([
  ["read-rejects", "cache-read-failed"],
  ["read-throws", "cache-read-failed"],
  ["read-over-quota", "cache-read-failed"],
  ["write-rejects", "cache-write-failed"],
  ["write-throws", "cache-write-failed"],
  ["write-over-quota", "cache-write-failed"],
  ["limiter", "limiter-failed"],
])("%s: the answer is right, and %s is logged", async (fault, event) => {
  const { status, body } = await solve(SAMPLE_3, { Fault: fault });
  expect([status, JSON.parse(body).fraction]).toEqual(["election; fwd=miss", "23/2"]);
  await expect.poll(events).toContain(event);
  await expect.poll(keys).toHaveLength(fault.startsWith("write") ? 0 : 1);
});

test.each(["in turn", "at once"])(
  "ten slow reads %s cause one write, and no error",
  async (pace) => {
    const replies = [];
    for (let i = 0; i < 10; i++) {
      replies.push(solve(SAMPLE_3, { Fault: "slow" }));
      if (pace === "in turn") await replies[i];
    }
    for (const { body } of await Promise.all(replies)) expect(JSON.parse(body).hours).toBe(11.5);
    await expect.poll(keys).toHaveLength(1);
    // A later campaign's write shows that the ten have had their turn.
    await solve("1 1 1 1", { Fault: "slow" });
    await expect.poll(keys).toHaveLength(2);
    expect(events()).toEqual(["put", "put"]);
  },
);

test("a read that hangs delays nothing, and spends no write", async () => {
  expect(JSON.parse((await solve(SAMPLE_3, { Fault: "read-hangs" })).body).hours).toBe(11.5);
  await store("1 1 1 1");
  expect([(await keys()).length, events()]).toEqual([1, []]);
});

test("the reply does not wait for a write that hangs", async () => {
  expect(JSON.parse((await solve(SAMPLE_3, { Fault: "write-hangs" })).body).hours).toBe(11.5);
});

test("an unexpected error is a 500 that leaks nothing", async () => {
  const reply = await post("solve", SAMPLE_3, { Fault: "bug" });
  expect([reply.status, reply.headers.get("Access-Control-Allow-Origin")]).toEqual([500, "*"]);
  expect(await reply.json()).toEqual({
    type: "about:blank",
    title: "Internal Server Error",
    status: 500,
    detail: "Something went wrong on our side. Please try again.",
  });
  await expect.poll(events).toContain("unexpected-error");
});
