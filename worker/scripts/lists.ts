// In these folders a new file is all that it takes: this script lists them in each one's index.ts.
import { readdirSync, writeFileSync } from "node:fs";

const FOLDERS = ["explain/cause/mistakes", "cpp/diagnostics/checks", "mend/edits"];

for (const folder of FOLDERS.map((name) => `worker/judge/${name}`)) {
  const rows = readdirSync(folder)
    .filter((name) => name.endsWith(".ts") && name !== "index.ts")
    .sort()
    .map((name) => `export * from "./${name}";\n`);
  writeFileSync(`${folder}/index.ts`, `// Written by the build.\n${rows.join("")}`);
}
