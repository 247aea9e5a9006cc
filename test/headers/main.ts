// Writes the table of what GCC's headers bring along, from each compiler that is named.
import { writeFileSync } from "node:fs";
import { ASKED, NAMES, namesWith, versionOf } from "./ask.ts";

const compilers = process.argv.slice(2);
if (compilers.length < 2) {
  console.error("Usage: npm run headers -- OLD_GCC … NEW_GCC");
  process.exit(2);
}
const versions = compilers.map(versionOf);
const known = new Map(ASKED.map((name) => [name, compilers.map((cxx) => namesWith(cxx, [name]))]));

const rows = Map.groupBy(NAMES, ({ name, home }) => {
  const countIn = (header) => known.get(header).filter((names) => names.includes(name)).length;
  const always = ASKED.filter((header) => countIn(header) === compilers.length);
  const sometimes = ASKED.filter((header) => countIn(header) > 0 && !always.includes(header));
  return [home, always.join(" "), sometimes.join(" ")].map((text) => `"${text}"`).join(", ");
});
const lines = [...rows].map(
  ([headers, names]) => `  ["${names.map(({ name }) => name).join(" ")}", ${headers}],\n`,
);
writeFileSync(
  "worker/core/source/headers/brought.ts",
  `// Written by \`npm run headers\`, from GCC ${versions.join(", ")}.

export const KNOWN_HEADERS =
  "${ASKED.join(" ")}";

/** Names, their own header, the headers that bring them in every version, and those that do in some. */
// biome-ignore format: one row a line
export const BROUGHT: [names: string, home: string, always: string, sometimes: string][] = [
${lines.join("")}];
`,
);
