import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { wrangler } from "../support/worker.ts";

/** The last release, to be measured beside this tree. It needs the git history. */
export const RELEASE = { version: "1.1.0", commit: "0308bbe" };

/** Its folder, with the package and the Worker built. */
export function releaseFolder() {
  const folder = resolve(`.wrangler/release-${RELEASE.commit}`);
  if (existsSync(join(folder, "built/index.js"))) return folder;
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync("git", ["archive", RELEASE.commit], { maxBuffer: 2 ** 28 });
  execFileSync("tar", ["-x", "-C", folder], { input: archive });
  if (!existsSync(join(folder, "node_modules")))
    symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  execSync("npm run build:package", { cwd: folder });
  wrangler("deploy", "--dry-run", "--cwd", folder, "--outdir", join(folder, "built"));
  return folder;
}

export const releasedWorker = () => readFileSync(join(releaseFolder(), "built/index.js"), "utf8");
