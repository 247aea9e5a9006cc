import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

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
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 180_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 10_000 } },
    projects: [
      // They run in the order of their names, which starts the longest test early.
      project("api", ["api"], "test/api/setup.ts"),
      project("pages", ["site", "docs"], "test/site/setup.ts"),
      project("rest", ["core", "cli"]),
      // These are slow by nature, and keep every core busy by themselves.
      project("browser", ["browser"], "test/site/setup.ts", { fileParallelism: false }),
      project("compilers", ["compilers"], [], { fileParallelism: false }),
      project("windows", ["windows"]),
      project("install", ["install"]),
    ],
  },
});
