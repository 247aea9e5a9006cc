import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { scratchFolder } from "../support/command.ts";
import { buildWorker, startWorker } from "../support/worker.ts";

// The generators need the API of TypeScript 5, so they are installed apart from the project.
const PACKAGES = [
  "typescript@5.9.3",
  "openapi-typescript@7.13.0",
  "openapi-fetch@0.17.0",
  "@hey-api/openapi-ts@0.99.0",
];

buildWorker();
const { url, stop } = await startWorker();
afterAll(stop);
const { folder } = scratchFolder();
const run = (file, ...args) => promisify(execFile)(file, args, { cwd: folder });

const CALLS = String.raw`
import createClient from "openapi-fetch";
import * as hey from "./hey/index.js";
import type { paths } from "./schema.js";

const input = "3\n3\n1 5\n2 3\n4 5\n";
const { GET, POST } = createClient<paths>({ baseUrl: "${url.origin}" });
const replies = await Promise.all([
  POST("/api/v1/solve", { body: input }),
  POST("/api/v1/solve", { body: { input, curve: true } }),
  GET("/api/v1/solve", { params: { query: { input } } }),
  POST("/api/v1/check", { body: { input, output: "5.5" } }),
  hey.solve({ body: { input } }),
  hey.solve({ body: { s: "103Hq6xQ02Bxcq63rx1Eb" } }),
  hey.solveFromLink({ query: { input } }),
  hey.check({ body: { input, output: "5.5" } }),
]);
console.log(JSON.stringify(replies.map(({ data }) => Object(data).answer ?? Object(data).expected)));
`;

test("clients work as they are generated from the live document", async () => {
  const document = `${url.origin}/api/v1/openapi.json`;
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  writeFileSync(join(folder, "calls.ts"), CALLS);
  await run("npm", "install", "--no-audit", ...PACKAGES);
  await run("npx", "openapi-typescript", document, "-o", "schema.ts");
  await run("npx", "openapi-ts", "-i", document, "-o", "hey");
  const target = ["--target", "es2022", "--module", "es2022", "--moduleResolution", "bundler"];
  await run("npx", "tsc", "--strict", "--skipLibCheck", "--noEmit", ...target, "calls.ts");
  await run("esbuild", "calls.ts", "--bundle", "--format=esm", "--outfile=calls.js");
  const { stdout } = await run(process.execPath, "calls.js");
  expect(JSON.parse(stdout)).toEqual(Array(8).fill("5.500000000000000"));
});
