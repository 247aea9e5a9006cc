import { homedir } from "node:os";
import { afterEach, expect, test, vi } from "vitest";
import { cacheFolder } from "../../worker/cli/toolchain/cache.ts";

afterEach(() => vi.unstubAllEnvs());

test("a relative XDG_CACHE_HOME does not put the cache in the current folder", () => {
  vi.stubEnv("ELECTION_CACHE", undefined);
  const folderWith = (path) => {
    vi.stubEnv("XDG_CACHE_HOME", path);
    return cacheFolder();
  };
  expect(folderWith("relative")).toBe(folderWith(undefined));
  expect(folderWith("relative")).toContain(homedir());
});
