import { afterAll, expect, test } from "vitest";
import { check, generate, parse, write } from "../../worker/core/index.ts";
import { SAMPLE_3 } from "../support/campaigns.ts";
import { startWorker } from "../support/worker.ts";

const { request, post, stop } = await startWorker();
afterAll(stop);

test.each(["11.51", "11", "1e1", ""])("check judges %j as the library does", async (output) => {
  const campaign = parse(SAMPLE_3);
  for (const input of [SAMPLE_3, campaign, JSON.stringify(campaign)]) {
    const reply = await post("check", JSON.stringify({ input, output }));
    expect([reply.status, await reply.json()]).toEqual([200, check(campaign, output)]);
  }
});

test("check takes a JSON campaign of the largest size", async () => {
  const reply = await post("check", JSON.stringify({ input: generate(), output: "1" }, null, 4));
  expect((await reply.json()).hint.code).toBe("too-low");
});

test.each([
  ["", { code: "syntax" }],
  ["[]", { code: "bad-option" }],
  ['{"output": "1"}', { path: "input" }],
  ['{"input": "1 1 1 1"}', { path: "output" }],
  [
    '{"input": "1 1 1 1", "output": 1}',
    { path: "output", message: expect.stringContaining("in quotes") },
  ],
  ['{"input": "1 1 1 1", "output": "1", "answer": "1"}', { path: "answer" }],
  ['{"input": "1\\n1\\n1 x", "output": "1"}', { path: "input", line: 3, column: 3 }],
  ['{"input": {"k": 1, "states": [{"a": 0}]}, "output": "1"}', { path: "input.states[0].a" }],
  ['{"input": null, "output": "1"}', { path: "input", code: "wrong-type" }],
])("check refuses %j", async (body, fault) => {
  const reply = await post("check", body);
  expect([reply.status, (await reply.json()).errors[0]]).toMatchObject([400, fault]);
});

test("generate gives the library's case as text", async () => {
  const reply = await request("generate?subtask=4&seed=7&shape=ties&n=9&k=3");
  expect(reply.headers.get("Content-Type")).toContain("text/plain");
  expect(await reply.text()).toBe(
    write(generate({ subtask: 4, seed: 7, shape: "ties", n: 9, k: 3 })),
  );
  expect(await (await request("generate")).text()).toBe(write(generate()));
});

test.each([
  "subtask=0",
  "seed=",
  "seed=1e3",
  "n=501",
  "shape=x",
  "sede=2",
  "n=2,+3",
  "subtask=3&n=8",
])("generate refuses %s", async (query) => {
  const reply = await request(`generate?${query}`);
  expect([reply.status, (await reply.json()).errors[0].code]).toEqual([400, "bad-option"]);
});
