// Prints every edit of a search with its fate and the reason: `npm run edits -- FILE [SUBTASK]`.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { localToolchain } from "../cli/toolchain/compiler.ts";
import { build, judgeBuild } from "../judge/index.ts";
import type { Edit } from "../judge/mend/edit.ts";
import { hunksOf } from "../judge/mend/hunks.ts";
import { findFixNoting } from "../judge/mend/mend.ts";
import { DEFAULT_MEGABYTES } from "../judge/run.ts";

const [file, subtask] = process.argv.slice(2);
if (!file) {
  console.error("Usage: npm run edits -- FILE [SUBTASK]");
  process.exit(2);
}
const toolchain = localToolchain(dirname(file), [], DEFAULT_MEGABYTES);
const options = {
  subtask: subtask ? Number(subtask) : undefined,
  jobs: toolchain.jobs,
  parserFiles: {
    runtime: "node_modules/web-tree-sitter/web-tree-sitter.wasm",
    grammar: "node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm",
  },
};

const rows = new Map<Edit, string[]>();
let rounds = 0;
const built = await build(readFileSync(file), toolchain);
const { fix, note } = await findFixNoting(
  built,
  await judgeBuild(built, options),
  options,
  (text) => {
    const round = `round ${++rounds}`;
    return (edit, fate, reason) => {
      const hunks = hunksOf(text, edit.changes).map(
        ({ line, after }) => `${line}: ${after.replace(/\s+/g, " ").trim()}`,
      );
      rows.set(edit, [
        round,
        fate,
        edit.editor,
        edit.isPointedAt ? "pointed at" : edit.grade,
        hunks.join(" | "),
        reason,
      ]);
    };
  },
);
for (const row of rows.values()) console.log(row.join("\t"));
console.log(
  fix?.message ?? note?.bug ?? note?.message ?? "The program passes, so there is no search.",
);
