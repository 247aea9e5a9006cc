// In these folders a new file is all that it takes: this script lists them in each one's index.ts.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

function list(folder: string, ending: string, rowOf: (name: string, path: string) => string): void {
  const path = `worker/judge/${folder}`;
  const rows = readdirSync(path)
    .filter((name) => name.endsWith(ending) && name !== "index.ts")
    .sort()
    .map((name) => `${rowOf(name, `${path}/${name}`)};\n`);
  const [index, text] = [`${path}/index.ts`, `// Written by the build.\n${rows.join("")}`];
  // An unchanged list is left alone, as a running test may be reading it.
  if (!existsSync(index) || readFileSync(index, "utf8") !== text) writeFileSync(index, text);
}

for (const folder of ["explain/cause/mistakes", "cpp/diagnostics/checks", "mend/edits"])
  list(folder, ".ts", (name) => `export * from "./${name}"`);

// The library cannot read files, so the probes' C++ becomes strings.
list("instrument/probes", ".h", (name, path) => {
  const text = JSON.stringify(readFileSync(path, "utf8"));
  return `export const ${name.slice(0, -2).toUpperCase()}: string = ${text}`;
});
