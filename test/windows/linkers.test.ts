// LLD links for both kinds of Windows compiler, and refuses the other's flags as they do.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { windowsFlags } from "../../worker/cli/toolchain/compiler.ts";
import { scratchFolder } from "../support/command.ts";

const { file } = scratchFolder();
/** Where a 64-bit program tells where its header is, and where that holds the stack's size. */
const [HEADER_AT, STACK_AT] = [0x3c, 0x60];

test.each([
  ["x86_64-pc-windows-msvc", "-entry:mainCRTStartup,-subsystem:console"],
  ["x86_64-w64-windows-gnu", "-entry,mainCRTStartup"],
])("%s gets its stack", (target, entry) => {
  const source = file("main.c", "int mainCRTStartup(void) { return 0; }");
  const program = file("main.exe", "");
  const bare = [`--target=${target}`, "-fuse-ld=lld", "-nostdlib", `-Wl,${entry}`];
  execFileSync("clang", [...bare, ...windowsFlags(target, 256), "-o", program, source]);
  const bytes = readFileSync(program);
  expect(bytes.readUInt32LE(bytes.readUInt32LE(HEADER_AT) + STACK_AT)).toBe(256 * 2 ** 20);
});
