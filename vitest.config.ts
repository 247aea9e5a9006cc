import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const project = (name, folders, globalSetup = []) => ({
  extends: true,
  test: { name, include: folders.map((folder) => `test/${folder}/**/*.test.ts`), globalSetup },
});

export default defineConfig({
  test: {
    reporters: "dot",
    // The default, one fewer than the cores, would leave one of two idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 180_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 10_000 } },
    projects: [
      // They run in the order of their names, which starts the longest test early.
      project("api", ["api"], "test/api/setup.ts"),
      project("browser", ["site", "docs"], "test/site/setup.ts"),
      project("core", ["core", "cli"]),
      project("compilers", ["compilers"]),
      project("install", ["install"]),
    ],
  },
});
