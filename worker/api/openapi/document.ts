import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { SAMPLES } from "../../core/campaign/examples.ts";
import { encodeToken } from "../../core/campaign/share.ts";
import { generateOptionsSchema } from "../../core/cases/generate.ts";
import { judgementSchema } from "../../core/check/judgement.ts";
import { solveReplySchema } from "../../core/solver/reply.ts";
import {
  campaignQuerySchema,
  checkRequestSchema,
  clientSchema,
  problemSchema,
  replyOptionsSchema,
  taskCampaignSchema,
} from "../schemas.ts";
import { HEADER_MEANINGS, responses } from "./replies.ts";

const COMPONENTS = {
  Campaign: taskCampaignSchema,
  Solution: solveReplySchema,
  Judgement: judgementSchema,
  Problem: problemSchema,
};

const TEXT = { schema: { type: "string" } };

const [{ campaign: SAMPLE }] = SAMPLES;
/** An importer sends every parameter at once, so these must fit together. */
function examples(): Record<string, unknown> {
  return {
    ...{ s: encodeToken(SAMPLE), input: "3 3 1 5 2 3 4 5" },
    ...{ curve: true, collaborators: 1, format: "json" },
    ...{ subtask: 3, seed: 1, shape: "uniform", n: 5, k: 3 },
  };
}

/** A query carries text, which is read as these. */
const OPTION_TYPES = {
  curve: { type: "boolean", enum: undefined, default: false },
  collaborators: { type: "integer", minimum: 0 },
} as Record<string, object>;

function jsonSchema(schema: v.GenericSchema): object {
  // JSON Schema cannot compare two fields, so those rules stand in the descriptions.
  const { $schema: _, ...converted } = toJsonSchema(schema, {
    target: "draft-2020-12",
    ignoreActions: ["check"],
  });
  return converted;
}

function component(name: keyof typeof COMPONENTS): { schema: object } {
  return { schema: { $ref: `#/components/schemas/${name}` } };
}

function fieldsOf(...schemas: { entries: v.ObjectEntries }[]): [string, object][] {
  return schemas
    .flatMap(({ entries }) => Object.entries(entries))
    .map(([name, schema]) => [
      name,
      { ...jsonSchema(schema), ...OPTION_TYPES[name], examples: [examples()[name]] },
    ]);
}

function queryParameters(...schemas: { entries: v.ObjectEntries }[]): object[] {
  return fieldsOf(...schemas).map(([name, schema]) => ({
    name,
    in: "query",
    schema,
    example: examples()[name],
  }));
}

function solvePath(): object {
  const solution = { "application/json": component("Solution"), "text/plain": TEXT };
  const fields = fieldsOf(campaignQuerySchema, replyOptionsSchema);
  const properties = Object.fromEntries(fields);
  const form = {
    schema: { type: "object", properties },
    example: Object.fromEntries(fields.map(([name]) => [name, examples()[name]])),
  };
  const { schema: campaign } = component("Campaign");
  const input = { anyOf: [properties.input, campaign] };
  const json = {
    schema: { anyOf: [campaign, { ...form.schema, properties: { ...properties, input } }] },
    examples: { campaign: { value: SAMPLE }, withOptions: { value: form.example } },
  };
  return {
    get: {
      operationId: "solveFromLink",
      summary: "Solve the campaign in a share token or in the URL",
      parameters: queryParameters(campaignQuerySchema, replyOptionsSchema),
      responses: responses("get", "The least time and its plan.", solution, ["Cache-Status"]),
    },
    post: {
      operationId: "solve",
      summary: "Solve a campaign",
      parameters: queryParameters(replyOptionsSchema),
      requestBody: {
        required: true,
        description:
          "Contest text or JSON: raw, or as the field input of a form or a JSON object, which may hold the options too. At most 128 KiB.",
        content: {
          "application/json": json,
          "text/plain": { ...TEXT, example: "3\n3\n1 5\n2 3\n4 5\n" },
          "application/x-www-form-urlencoded": form,
          "multipart/form-data": form,
        },
      },
      responses: responses("post", "The least time and its plan.", solution, ["Cache-Status"]),
    },
  };
}

function checkPath(): object {
  const input = v.union([v.string(), taskCampaignSchema]);
  const schema = jsonSchema(v.strictObject({ ...checkRequestSchema.entries, input }));
  const example = { input: "3 3 1 5 2 3 4 5", output: "5.5" };
  return {
    post: {
      operationId: "check",
      summary: "Judge a program's output",
      requestBody: { required: true, content: { "application/json": { schema, example } } },
      responses: responses("post", "The verdict, for a rejected output too.", {
        "application/json": component("Judgement"),
      }),
    },
  };
}

function generatePath(): object {
  return {
    get: {
      operationId: "generate",
      summary: "Make a test case. The same parameters always give the same case",
      parameters: queryParameters(generateOptionsSchema),
      responses: responses("get", "A campaign as contest text.", { "text/plain": TEXT }),
    },
  };
}

/** The API's description, made from the schemas that validate its requests. */
export function openApiDocument(origin: string): object {
  const schemas = Object.entries(COMPONENTS).map(([name, schema]) => [name, jsonSchema(schema)]);
  const headers = Object.entries(HEADER_MEANINGS).map(([name, description]) => [
    name,
    { description, ...TEXT },
  ]);
  return {
    openapi: "3.1.0",
    info: {
      title: "Let's Win the Election",
      version: "1",
      description:
        "Exact answers to JOI 2021/2022 Final Round task 3. An API key raises the rate limit.",
      license: { name: "MIT", identifier: "MIT" },
    },
    // Some generated clients cannot resolve a relative address.
    servers: [{ url: origin }],
    security: [{}, { apiKey: [] }],
    paths: {
      "/api/v1/solve": solvePath(),
      "/api/v1/check": checkPath(),
      "/api/v1/generate": generatePath(),
      "/api/v1/client": {
        get: {
          operationId: "client",
          summary: "The caller's address, as the Worker sees it",
          responses: responses("get", "The address, or null if none arrived.", {
            "application/json": { schema: jsonSchema(clientSchema) },
          }),
        },
      },
      "/api/v1/openapi.json": {
        get: {
          operationId: "describe",
          summary: "This document",
          responses: responses("get", "OpenAPI 3.1.", {
            "application/json": { schema: { type: "object" } },
          }),
        },
      },
    },
    components: {
      schemas: Object.fromEntries(schemas),
      headers: Object.fromEntries(headers),
      securitySchemes: { apiKey: { type: "http", scheme: "bearer" } },
    },
  };
}
