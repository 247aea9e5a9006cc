import * as fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { EXAMPLES } from "../../worker/core/campaign/examples.ts";
import { generate, solve, write } from "../../worker/core/index.ts";
import { EXAMPLE_HOURS, SAMPLE_3 } from "../support/campaigns.ts";
import { SAVED_FILES } from "../support/saved-files.ts";
import { startWorker } from "../support/worker.ts";

const { request, post, stop } = await startWorker();
afterAll(stop);

const FORM = { "Content-Type": "application/x-www-form-urlencoded" };
const ANSWER = "11.500000000000000\n";
const text = async (reply) => (await reply).text();
const json = async (reply) => (await reply).json();

function multipart(...values) {
  const form = new FormData();
  for (const value of values) form.append("input", value);
  return form;
}

describe("answers", () => {
  test.each(EXAMPLES.map((example, i) => [example.name, example.campaign, EXAMPLE_HOURS[i]]))(
    "%s by POST, by ?input= and by ?s=",
    async (_name, campaign, hours) => {
      const reply = await json(post("solve", write(campaign)));
      expect(reply.hours).toBeCloseTo(hours, 11);
      expect(reply).toEqual({ ...solve(campaign), input: campaign, share: expect.any(String) });
      const query = new URLSearchParams({ input: write(campaign) });
      expect(await json(request(`solve?${query}`))).toEqual(reply);
      expect(await json(request(`solve?s=${reply.share}`))).toEqual(reply);
    },
  );

  test("the largest campaign fits in a link", async () => {
    const campaign = generate({ k: 500 });
    const { share } = await json(post("solve", JSON.stringify(campaign)));
    expect((await json(request(`solve?s=${share}`))).input).toEqual(campaign);
  });

  test.each(Object.entries(SAVED_FILES))(
    "%s, raw, as a file and URL-encoded",
    async (kind, source) => {
      const encoded = `input=${Buffer.from(source).toString("hex").replace(/../g, "%$&")}`;
      expect(await text(post("solve?format=text", source, FORM))).toBe(ANSWER);
      expect(await text(post("solve?format=text", multipart(new Blob([source]))))).toBe(ANSWER);
      // The URL Standard has only UTF-8.
      const expected = kind.includes("UTF-16") ? expect.stringContaining("not in UTF-8") : ANSWER;
      expect(await text(post("solve?format=text", encoded, FORM))).toEqual(expected);
      expect(await text(request(`solve?format=text&${encoded}`))).toEqual(expected);
    },
  );

  test("a form's text field, and any Content-Type", async () => {
    expect(await text(post("solve?format=text", multipart(SAMPLE_3)))).toBe(ANSWER);
    const form = new URLSearchParams({ other: "1", input: SAMPLE_3 });
    expect(await text(post("solve?format=text", form))).toBe(ANSWER);
    for (const type of ["application/json", "multipart/form-data", "image/png"]) {
      expect(await text(post("solve?format=text", SAMPLE_3, { "Content-Type": type }))).toBe(
        ANSWER,
      );
    }
  });

  test.each([
    ["a byte-order mark", Buffer.from("\ufeffinput=1+1+7+7")],
    ["bare UTF-8", Buffer.from("名=値&input=１　１　７　７&x=1")],
    ["a title in bare Shift_JIS", Buffer.from("input=\x97\xe1\n1\n1\n7+7", "latin1")],
  ])("a form with %s", async (_kind, form) => {
    expect(await text(post("solve?format=text", form, FORM))).toBe("7.000000000000000\n");
  });

  test("Accept chooses text, unless ?format= says otherwise", async () => {
    expect(await text(post("solve", SAMPLE_3, { Accept: "text/plain" }))).toBe(ANSWER);
    expect((await json(post("solve?format=json", SAMPLE_3, { Accept: "text/plain" }))).hours).toBe(
      11.5,
    );
    const axios = { Accept: "application/json, text/plain, */*" };
    expect((await json(post("solve", SAMPLE_3, axios))).hours).toBe(11.5);
  });

  test("?curve=true adds the curve", async () => {
    expect((await json(post("solve?curve=true", SAMPLE_3))).curve).toEqual([
      { collaborators: 0, hours: 15 },
      { collaborators: 1, hours: 11.5 },
      { collaborators: 2, hours: expect.closeTo(37 / 3, 12) },
    ]);
    expect(await json(post("solve?curve=false", SAMPLE_3))).not.toHaveProperty("curve");
  });
});

describe("bad input", () => {
  const broken = { "Content-Type": "multipart/form-data; boundary=x" };
  test.each([
    ["an empty body", () => post("solve", ""), { code: "empty" }],
    ["no body", () => request("solve", { method: "POST" }), { code: "empty" }],
    ["cut JSON", () => post("solve", "{"), { code: "syntax", line: 1, column: 2 }],
    ["a list", () => post("solve", "[]"), { code: "wrong-type" }],
    ["infinity", () => post("solve", '{"k":1e999,"states":[{"a":1}]}'), { path: "k" }],
    [
      "a huge list",
      () => post("solve", `{"states":[${"0,".repeat(60_000)}0]}`),
      { code: "over-limit" },
    ],
    ["deep nesting", () => post("solve", "[".repeat(130_000)), { code: "too-large" }],
    ["B below A", () => post("solve", "1\n1\n5 4"), { code: "b-below-a", line: 3, column: 3 }],
    ["no query", () => request("solve"), { code: "empty" }],
    ["two campaigns", () => request("solve?s=1&input=1"), { code: "ambiguous" }],
    ["two fields", () => post("solve", multipart("1", "2")), { code: "ambiguous" }],
    ["two encoded fields", () => post("solve", "input=2&input=1"), { code: "ambiguous" }],
    ["no field", () => post("solve", multipart()), { message: expect.stringContaining("form") }],
    ["a broken form", () => post("solve", "1", broken), { code: "syntax" }],
    ["a cut token", () => request("solve?s=103Hq6xQ02Bxcq63rx1E"), { code: "damaged-token" }],
    [
      "a bad option",
      () => post("solve?curve=maybe", SAMPLE_3),
      { code: "bad-option", path: "curve" },
    ],
  ])("%s is a 400 that names the cause", async (_name, send, fault) => {
    const reply = await send();
    expect([reply.status, reply.headers.get("Content-Type")]).toEqual([
      400,
      "application/problem+json",
    ]);
    expect((await reply.json()).errors[0]).toMatchObject(fault);
  });

  test("a file stripped by curl -d is told to use --data-binary", async () => {
    expect(await text(post("solve", SAMPLE_3.replaceAll("\n", ""), FORM))).toContain(
      "--data-binary",
    );
    expect(await text(post("solve", "1\n1\n5 4", FORM))).not.toContain("--data-binary");
  });

  test("arbitrary bytes, queries and tokens never give a 500", async () => {
    const noise = fc.record({ bytes: fc.uint8Array({ maxLength: 60 }), word: fc.string() });
    const property = fc.asyncProperty(noise, async ({ bytes, word }) => {
      const replies = await Promise.all([
        post("solve", bytes, FORM),
        post("solve", bytes, broken),
        request(`solve?input=${word}`),
        request(`solve?s=103Hq6xQ02${word}Bxcq63rx1Eb`),
      ]);
      for (const reply of replies) {
        expect([200, 400]).toContain(reply.status);
        expect(await reply.json()).toHaveProperty(reply.ok ? "hours" : "errors");
      }
    });
    await fc.assert(property, { seed: 2022, numRuns: 150 });
  });
});
