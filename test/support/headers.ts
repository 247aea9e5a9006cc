// The precompiled headers that the tests share, apart from the user's own.
import { execFile } from "node:child_process";
import { resolve } from "node:path";
import { promisify } from "node:util";

export const CACHE = resolve("node_modules/.cache/election-headers");
export const COMPILERS = ["g++", "clang++ -stdlib=libc++"];

const FILL = `
import { localToolchain } from "./worker/cli/toolchain/compiler.ts";
import { makeWantedHeaders } from "./worker/cli/toolchain/precompiled.ts";
import { firstRecipe, jobOf } from "./worker/judge/host.ts";
const toolchain = localToolchain(".", [], 1024);
const job = jobOf("#include <bits/stdc++.h>\\nint main() {}", firstRecipe(toolchain), "c++");
for (const draft of [undefined, "checked", "plain", "sanitized"]) await toolchain.compile({ ...job, draft });
await makeWantedHeaders(Infinity);`;

export async function setup() {
  const fill = (CXX) =>
    promisify(execFile)(process.execPath, ["--input-type=module", "-e", FILL], {
      env: { ...process.env, CXX, ELECTION_CACHE: CACHE },
    });
  await Promise.all(COMPILERS.map(fill));
}
