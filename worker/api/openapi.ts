import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { PROBLEM_TITLES } from "./problem.ts";
import {
  campaignQuerySchema,
  problemSchema,
  replyOptionsSchema,
  solveReplySchema,
  taskCampaignSchema,
} from "./schemas.ts";

const COMPONENTS = {
  Campaign: taskCampaignSchema,
  Solution: solveReplySchema,
  Problem: problemSchema,
};

const TEXT = { schema: { type: "string" } };

function jsonSchema(schema: v.GenericSchema): object {
  // JSON Schema cannot compare two fields, so those rules stand in the descriptions.
  const { $schema: _, ...converted } = toJsonSchema(schema, {
    target: "draft-2020-12",
    ignoreActions: ["check"],
  });
  return converted;
}

function component(name: keyof typeof COMPONENTS): object {
  return { schema: { $ref: `#/components/schemas/${name}` } };
}

function queryParameters(...schemas: { entries: v.ObjectEntries }[]): object[] {
  return schemas
    .flatMap(({ entries }) => Object.entries(entries))
    .map(([name, schema]) => ({ name, in: "query", schema: jsonSchema(schema) }));
}

function responses(method: "get" | "post", description: string, content: object): object {
  const problems = (
    [400, 401, ...(method === "post" ? ([413] as const) : []), 429, 500] as const
  ).map((status) => [
    status,
    {
      description: PROBLEM_TITLES[status],
      content: { "application/problem+json": component("Problem") },
    },
  ]);
  const unchanged = method === "get" && { 304: { description: "If-None-Match names this reply." } };
  return { 200: { description, content }, ...unchanged, ...Object.fromEntries(problems) };
}

function solvePath(): object {
  const solution = { "application/json": component("Solution"), "text/plain": TEXT };
  const form = { schema: jsonSchema(v.object({ input: v.string() })) };
  return {
    get: {
      operationId: "solveFromLink",
      summary: "Solve the campaign in a share token or in the URL",
      parameters: queryParameters(campaignQuerySchema, replyOptionsSchema),
      responses: responses("get", "The least time and its plan.", solution),
    },
    post: {
      operationId: "solve",
      summary: "Solve a campaign",
      parameters: queryParameters(replyOptionsSchema),
      requestBody: {
        required: true,
        description: "Contest text or JSON, raw or as the form field input. At most 128 KiB.",
        content: {
          "application/json": component("Campaign"),
          "text/plain": { ...TEXT, example: "3\n3\n1 5\n2 3\n4 5\n" },
          "application/x-www-form-urlencoded": form,
          "multipart/form-data": form,
        },
      },
      responses: responses("post", "The least time and its plan.", solution),
    },
  };
}

/** The API's description, made from the schemas that validate its requests. */
export function openApiDocument(): object {
  const schemas = Object.entries(COMPONENTS).map(([name, schema]) => [name, jsonSchema(schema)]);
  return {
    openapi: "3.1.0",
    info: {
      title: "Let's Win the Election",
      version: "1",
      description:
        "Exact answers to JOI 2021/2022 Final Round task 3. An API key raises the rate limit.",
      license: { name: "MIT", identifier: "MIT" },
    },
    servers: [{ url: "/" }],
    security: [{}, { apiKey: [] }],
    paths: {
      "/api/v1/solve": solvePath(),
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
      securitySchemes: { apiKey: { type: "http", scheme: "bearer" } },
    },
  };
}
