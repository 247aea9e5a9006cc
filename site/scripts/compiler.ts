import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { emit, hashOf } from "./output.ts";

const PACKAGE = "node_modules/@yowasp/clang/gen";
const PACKED = "node_modules/.cache/election";

/** Adds the compiler's files to the site, gzipped to fit in the 25 MiB that Pages allows each. */
export async function emitCompiler(): Promise<Record<string, { url: string; bytes: number }>> {
  const names = readdirSync(PACKAGE).filter((name) => /\.(wasm|tar)$/.test(name));
  const files = names.map(async (name) => {
    const content = readFileSync(join(PACKAGE, name));
    // Not ".gz", which a server may take for an encoding to undo.
    const packedName = `${name}-${hashOf(content)}.bin`;
    const packed = await packedOnce(join(PACKED, packedName), content);
    return [name, { url: emit(`/compiler/${packedName}`, packed), bytes: packed.length }];
  });
  return Object.fromEntries(await Promise.all(files));
}

async function packedOnce(file: string, content: Buffer): Promise<Buffer> {
  if (!existsSync(file)) {
    mkdirSync(PACKED, { recursive: true });
    // A build that is cut short must not leave half a file under the final name.
    writeFileSync(`${file}.${process.pid}`, await promisify(gzip)(content));
    renameSync(`${file}.${process.pid}`, file);
  }
  return readFileSync(file);
}
