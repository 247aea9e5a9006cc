import { readFileSync } from "node:fs";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import { afterAll, expect, test } from "vitest";
import { generate, write } from "../../worker/core/index.ts";
import { SAMPLE_3 } from "../support/campaigns.ts";
import { SAVED_FILES } from "../support/saved-files.ts";
import { startWorker } from "../support/worker.ts";

const { request, stop } = await startWorker();
afterAll(stop);
const document = await (await request("openapi.json")).json();

function errorsAgainst(schema, value) {
  const fits = new Ajv2020({ strict: false }).compile({
    ...schema,
    components: document.components,
  });
  return fits(value) ? [] : fits.errors;
}

test("the document is valid OpenAPI 3.1", async () => {
  const validator = new Validator();
  expect(await validator.validate(document)).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
});

test("the campaign's schema has the task's limits", () => {
  const { Campaign } = document.components.schemas;
  expect(errorsAgainst(Campaign, JSON.parse(SAVED_FILES.JSON))).toEqual([]);
  expect(errorsAgainst(Campaign, { k: 1, states: [{ a: 1001 }] })).not.toEqual([]);
  expect(errorsAgainst(Campaign, { k: 1, states: [{ a: 1, bb: 1 }] })).not.toEqual([]);
});

test.each([
  [200, "get", "solve?input=1+1+1+1"],
  [200, "get", "solve?input=1+1+1+1&format=text"],
  [200, "post", "solve?curve=true", write(generate())],
  [200, "post", "check", '{"input":"1 1 1 1","output":"1"}'],
  [200, "post", "check", '{"input":"1 1 1 1","output":"x"}'],
  [200, "get", "generate?subtask=3"],
  [200, "get", "solve?input=2+2+1+1+1+1&collaborators=0"],
  [200, "get", "client"],
  [200, "get", "openapi.json"],
  [400, "post", "check", "{}"],
  [400, "get", "generate?n=0"],
  [400, "get", "solve?s=x"],
  [400, "post", "solve", '{"k":0}'],
  [401, "post", "solve", SAMPLE_3, { Authorization: "Bearer x" }],
  [413, "post", "solve", " ".repeat(140_000)],
])("a real %i from %s %s fits the document", async (status, method, path, body, headers) => {
  const reply = await request(path, { method, body, headers });
  expect(reply.status).toBe(status);
  const type = reply.headers.get("Content-Type").split(";")[0];
  const { responses } = document.paths[`/api/v1/${path.split("?")[0]}`][method];
  const value = type.endsWith("json") ? await reply.json() : await reply.text();
  expect(errorsAgainst(responses[status].content[type].schema, value)).toEqual([]);
  const sent = Object.keys(document.components.headers).filter(
    (name) => reply.headers.has(name) && (reply.ok || name !== "Cache-Control"),
  );
  // The tag of a reply to POST, or of one that is not kept, is of no use to a client.
  expect([...Object.keys(responses[status].headers), "ETag"]).toEqual(expect.arrayContaining(sent));
});

test("the document has the wait of a 429, and the manual every error code", () => {
  expect(document.paths["/api/v1/solve"].get.responses[429].headers).toHaveProperty("Retry-After");
  const codes = document.components.schemas.Problem.properties.errors.items.properties.code.enum;
  const manual = readFileSync("docs/api.md", "utf8");
  expect(codes).toContain("damaged-token");
  expect(codes.filter((code) => !manual.includes(`\`${code}\``))).toEqual([]);
});

test("every call works as an importer fills it in, from the document's examples", async () => {
  const encoders = {
    "application/json": JSON.stringify,
    "text/plain": String,
    "application/x-www-form-urlencoded": (fields) => new URLSearchParams(fields),
    "multipart/form-data": (fields) => new Response(new URLSearchParams(fields)).formData(),
  };
  const statuses = [];
  for (const [path, methods] of Object.entries(document.paths)) {
    for (const [method, { parameters = [], requestBody }] of Object.entries(methods)) {
      for (const { schema, example } of parameters)
        expect(errorsAgainst(schema, example)).toEqual([]);
      const query = new URLSearchParams(parameters.map(({ name, example }) => [name, example]));
      const bodies = Object.entries(requestBody?.content ?? {}).flatMap(([type, media]) =>
        Object.values(media.examples ?? [{ value: media.example }]).map(({ value }) => {
          expect(errorsAgainst(media.schema, value)).toEqual([]);
          return encoders[type](value);
        }),
      );
      for (const body of requestBody ? bodies : [undefined]) {
        const route = `${path.split("/").at(-1)}?${query}`;
        statuses.push((await request(route, { method, body: await body })).status);
      }
    }
  }
  expect(statuses).toEqual(Array(10).fill(200));
});
