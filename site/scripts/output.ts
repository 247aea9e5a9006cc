import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const DIST = "site/dist";
const written = new Set<string>();

export function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

/** Puts a file at an address of the site. An unchanged one is left alone, for a running server's sake. */
export function emit(url: string, content: string | Buffer): string {
  const file = join(DIST, url);
  written.add(file);
  if (!existsSync(file) || !readFileSync(file).equals(Buffer.from(content))) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  return url;
}

/** With the content's hash in the address, no cache can join the files of two releases. */
export function emitHashed(url: string, content: string | Buffer): string {
  return emit(url.replace(/(?=\.\w+$)/, `-${hashOf(content)}`), content);
}

/** Removes what an earlier build made, and this one did not. */
export function sweep(): void {
  for (const entry of readdirSync(DIST, { recursive: true, withFileTypes: true })) {
    const file = join(entry.parentPath, entry.name);
    if (entry.isFile() && !written.has(file)) rmSync(file);
  }
}
