import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { constants, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { MAX_OUTPUT_BYTES, MachineError } from "../../judge/index.ts";
import { systemReason } from "../common/files.ts";
import { IS_WINDOWS } from "./group.ts";

/** An empty file takes room too. */
const SMALLEST_FILE = 4096;

let root: string | undefined;
let count = 0;

/** MinGW cannot open a path that its code page lacks. */
export const suitsCompiler = (path: string): boolean => !IS_WINDOWS || /^[ -~]*$/.test(path);

/** A new folder, which is removed when the command ends, by Ctrl+C too. */
export function scratchFolder(path?: string): string {
  root ??= makeRoot();
  const folder = path ?? join(root, `${++count}`);
  onDisk(() => mkdirSync(folder, { recursive: true }));
  return folder;
}

/** Those that have been made so far. */
export const scratchFolders = (): string[] => (root ? filesIn(root) : []);

/** Work on our own files, whose failure is the machine's. */
export function onDisk<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new MachineError(`cannot write in ${tmpdir()}: ${systemReason(error)}`);
  }
}

export const writeScratch = (path: string, data: string | Uint8Array): void =>
  onDisk(() => writeFileSync(path, data));

/** Writes texts under their names in a folder, and gives their paths. */
export const writeFiles = (folder: string, texts: Record<string, string>): string[] =>
  Object.entries(texts).map(([name, text]) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  });

/** Throws unless the disk has room for a program's output. */
export function proveRoom(): void {
  const path = join(`${root}`, "room");
  writeScratch(path, new Uint8Array(MAX_OUTPUT_BYTES));
  remove(path);
}

/** A program may do anything to its folder, even as it is being looked at. */
export function orElse<Result>(otherwise: Result, look: () => Result): Result {
  try {
    return look();
  } catch {
    return otherwise;
  }
}

export const filesIn = (folder: string): string[] =>
  orElse([], () => readdirSync(folder).map((name) => join(folder, name)));

export const identityOf = (path: string): string =>
  orElse("", () => {
    const { ino, mode } = lstatSync(path);
    return `${ino} ${mode}`;
  });

export const sizeOf = (path: string): number | undefined =>
  orElse(undefined, () => lstatSync(path).size);

export const bytesIn = (folder: string): number =>
  filesIn(folder).reduce((sum, path) => {
    const stats = orElse(undefined, () => lstatSync(path));
    return (
      sum + Math.max(SMALLEST_FILE, stats?.size ?? 0) + (stats?.isDirectory() ? bytesIn(path) : 0)
    );
  }, 0);

function unlock(path: string): void {
  if (!orElse(false, () => lstatSync(path).isDirectory())) return;
  orElse(undefined, () => chmodSync(path, 0o700));
  filesIn(path).forEach(unlock);
}

/** Whether it is gone. */
export function remove(path: string, maxRetries = 0): boolean {
  // Windows keeps a file while a scanner or a stray process has it open.
  const isGone = (): boolean =>
    orElse(false, () => {
      rmSync(path, { recursive: true, force: true, maxRetries });
      return true;
    });
  if (isGone()) return true;
  unlock(path);
  return isGone();
}

function makeRoot(): string {
  // Death by a signal would skip the clean-up, and Ctrl+C does not reach the program's own group.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  const { SystemRoot, PUBLIC, ProgramData } = process.env;
  const others = [SystemRoot && join(SystemRoot, "Temp"), PUBLIC, ProgramData];
  const places = suitsCompiler(tmpdir()) ? [] : others.filter((place) => place !== undefined);
  let failure: unknown;
  for (const place of [...places, tmpdir()]) {
    try {
      const folder = resolve(mkdtempSync(join(place, "election-")));
      process.on("exit", () => remove(folder, 5));
      return folder;
    } catch (error) {
      failure = error;
    }
  }
  throw new MachineError(`cannot make a folder in ${tmpdir()}: ${systemReason(failure)}`);
}
