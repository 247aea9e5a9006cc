// Node starts a CommonJS file sooner than a module, and one file sooner than fifty.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist/cli", { recursive: true, force: true });
buildSync({
  entryPoints: ["worker/cli/main.ts"],
  outfile: "dist/cli/main.js",
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20",
  define: { VERSION: JSON.stringify(version) },
});
writeFileSync("dist/cli/package.json", '{ "type": "commonjs" }\n');
