import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { CACHE } from "./test/support/headers.ts";

const HEADERS = "test/support/headers.ts";
/** For tests that reach the registry, which behind a proxy takes the machine's certificates. */
const REGISTRY = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS ?? "" };

const project = (name, folders, globalSetup = [], more = {}) => ({
  extends: true,
  test: {
    name,
    include: folders.map((folder) => `test/${folder}/**/*.test.ts`),
    globalSetup,
    ...more,
  },
});

export default defineConfig({
  test: {
    reporters: "dot",
    // Many tests wait for a browser, a server or the clock, so two cores can take three.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    env: {
      ELECTION_CACHE: "off",
      // At each of its thousands of starts, Node would read the certificates and compile the command.
      NODE_EXTRA_CA_CERTS: "",
      NODE_COMPILE_CACHE: resolve("node_modules/.cache/node"),
    },
    testTimeout: 180_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
    projects: [
      // They run in the order of their names, which starts the longest test early.
      project("api", ["api"], "test/api/setup.ts"),
      project("pages", ["site", "docs"], "test/site/setup.ts"),
      project("rest", ["core", "judge", "cli"]),
      // These are slow by nature, and keep every core busy by themselves.
      project("browser", ["browser"], "test/site/setup.ts", { fileParallelism: false }),
      project("compilers", ["compilers"], HEADERS, {
        fileParallelism: false,
        env: { ELECTION_CACHE: process.env.ELECTION_CACHE ?? CACHE },
      }),
      project("mutants", ["mutants"], [], { fileParallelism: false }),
      project("webkit", ["webkit"]),
      project("windows", ["windows"], [], { env: REGISTRY }),
      project("install", ["install"], [], {
        fileParallelism: false,
        env: REGISTRY,
      }),
    ],
  },
});
