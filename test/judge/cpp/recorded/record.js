// node record.js NAME COMPILER… writes NAME.json. With no compiler it takes the page's.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { adapted } from "../../../../worker/judge/cpp/adaptations.ts";
import { MARKED, sourceOf } from "./programs.js";

const [name, file, ...args] = process.argv.slice(2);
const FLAGS = ["-std=gnu++2a", "-O2", "-Wformat", "-Warray-bounds", "main.cpp"];
const KEPT_ROWS = 60;
const cwd = mkdtempSync(join(tmpdir(), "election-"));

async function messagesOn(text) {
  writeFileSync(join(cwd, "main.cpp"), text);
  const env = { ...process.env, LC_ALL: "C" };
  if (file) return spawnSync(file, [...args, ...FLAGS], { cwd, env, encoding: "utf8" }).stderr;
  const { commands } = await import("@yowasp/clang");
  const source = readFileSync("site/app/judge/toolchain/compiler/include/support.c", "utf8");
  const flags = ["-c", "-flto", "-DTHROWN=1", "-DOUT_OF_MEMORY=2", "support.c"];
  const { "support.o": support } = await commands.clang(flags, { "support.c": source });
  let said = "";
  const stderr = (bytes) => {
    said += Buffer.from(bytes ?? []);
  };
  const options = { stderr, fetchProgress: () => {} };
  await commands["clang++"](
    ["-fno-color-diagnostics", ...FLAGS, "support.o"],
    { "main.cpp": text, "support.o": support },
    options,
  ).catch(() => {});
  return said;
}

const recorded = {};
for (const each of Object.keys(MARKED)) {
  const rows = (await messagesOn(adapted(sourceOf(each)))).split("\n").slice(0, KEPT_ROWS);
  // Where a compiler is installed is no part of what it says.
  recorded[each] = rows.map((row) => row.replace(/\/tmp\/\w+/g, "/opt/gcc").slice(0, 240));
}
rmSync(cwd, { recursive: true });
writeFileSync(new URL(`${name}.json`, import.meta.url), `${JSON.stringify(recorded, null, 2)}\n`);
