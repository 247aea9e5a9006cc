// Prints every edit of a search with its fate and the reason: `npm run edits -- FILE [SUBTASK]`.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { localToolchain } from "../cli/toolchain/compiler.ts";
import { build, judgeBuild } from "../judge/index.ts";
import { lookInside } from "../judge/inside.ts";
import type { Edit } from "../judge/mend/edit.ts";
import { hunksOf } from "../judge/mend/hunks.ts";
import type { Ledgers } from "../judge/mend/mend.ts";
import { DEFAULT_MEGABYTES } from "../judge/run.ts";

const [file, subtask] = process.argv.slice(2);
if (!file) {
  console.error("Usage: npm run edits -- FILE [SUBTASK]");
  process.exit(2);
}

const rows = new Map<Edit, string[]>();
let rounds = 0;
const ledgerFor: Ledgers = (text) => {
  const round = `round ${++rounds}`;
  return (edit, fate, reason) => {
    const hunks = hunksOf(text, edit.changes).map(
      ({ line, after }) => `${line}: ${after.replace(/\s+/g, " ").trim()}`,
    );
    const grade = edit.isPointedAt ? "pointed at" : edit.grade;
    rows.set(edit, [round, fate, edit.editor, grade, hunks.join(" | "), reason]);
  };
};

const toolchain = localToolchain(dirname(file), [], DEFAULT_MEGABYTES);
const built = await build(readFileSync(file), toolchain);
const options = {
  subtask: subtask ? Number(subtask) : undefined,
  parserFiles: {
    runtime: "node_modules/web-tree-sitter/web-tree-sitter.wasm",
    grammar: "node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm",
  },
};
const assessed = await judgeBuild(built, options);
const { fix, notes, finding } = await lookInside(built, assessed, options, ledgerFor);
for (const row of rows.values()) console.log(row.join("\t"));
const note = notes.at(-1);
console.log(finding ? (fix?.message ?? note?.bug ?? note?.message) : "The program passes.");
