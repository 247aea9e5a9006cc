// The page's check of arrays' sizes, on this machine's Clang, which starts far sooner than the page's.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { sizeChecked } from "../../site/app/judge/toolchain/linkable.ts";
import { scratchFolder } from "../support/command.ts";

const { folder, file } = scratchFolder();

async function compile(text) {
  file("main.cpp", text);
  const { stderr } = spawnSync("clang++", ["-fsyntax-only", "main.cpp"], { cwd: folder });
  return { messages: `${stderr}` };
}

test.each([
  ["nothing", ""],
  ["one that only an old compiler sees", "#if __cplusplus < 199711L\nint old[9];\n#endif"],
  ["two that a macro renames", "#define a b\nint a[9], c[9];\n#undef a\n#define c d"],
])("an array is too large or not, beside %s", async (_name, other) => {
  const messagesOn = async (length) =>
    (await sizeChecked(`${other}\ndouble cube[${length}];\nint main() {}`, compile)).messages;
  expect(await messagesOn(500)).toBe("");
  const errors = (await messagesOn(500_000_000)).match(/error: .*/g);
  expect(errors).toEqual([expect.stringContaining("array is too large")]);
});
