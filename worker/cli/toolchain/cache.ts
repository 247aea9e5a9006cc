// The folder of precompiled headers. Nothing in it is trusted, and any trouble with it is a miss.
import { createHash } from "node:crypto";
import {
  createReadStream,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { open } from "node:fs/promises";
import { basename, isAbsolute, join, resolve } from "node:path";
import envPaths from "env-paths";
import { bytesIn, filesIn, orElse, remove } from "./scratch.ts";

/** Room for all four headers of a search, under two compilers. */
const MOST_BYTES = 800e6;
/** An entry with no seal is being made, or its maker was killed. */
const UNSEALED_LIFE_MS = 10 * 60_000;
/** The folder may hold other things, which are not ours to remove. */
const ENTRY_NAME = /^header-[\da-f]{16}-\w{6}$/;
/** What kept a header from being made, such as a full disk, may pass. */
const UNUSABLE_LIFE_MS = 24 * 60 * 60_000;
const SEAL = "seal.json";

export const HEADER_FILE = "opening.h";
export const COMPILED_FILE = `${HEADER_FILE}.gch`;

/** Is written last, and tells what the entry held then. */
interface Seal {
  /** Of the compiled header. Null where this compiler cannot make or use one. */
  digest: string | null;
  /** While it stands, nothing has written to the compiled header, which then need not be read. */
  mark?: string;
  /** The size and the time of each file that it was made from. */
  sources: Record<string, string>;
}

export interface Entry {
  path: string;
  /** False if it only records that the header cannot be made or used. */
  isUsable: boolean;
}

export function cacheFolder(): string | undefined {
  const { ELECTION_CACHE, XDG_CACHE_HOME = "" } = process.env;
  if (ELECTION_CACHE?.toLowerCase() === "off") return undefined;
  // The XDG specification has a relative path ignored.
  if (!isAbsolute(XDG_CACHE_HOME)) delete process.env.XDG_CACHE_HOME;
  return orElse(undefined, () =>
    resolve(ELECTION_CACHE || envPaths("election", { suffix: "" }).cache),
  );
}

const prefixOf = (key: string): string =>
  `header-${createHash("sha256").update(key).digest("hex").slice(0, 16)}-`;
const entriesIn = (folder: string): string[] =>
  filesIn(folder).filter((path) => ENTRY_NAME.test(basename(path)));
const stampOf = (path: string): string =>
  orElse("gone", () => `${statSync(path).size} ${statSync(path).mtimeMs}`);
/** No program can set the time of a file's last change of status back. */
const markOf = (entry: string): string => {
  const { ino, size, ctimeMs } = statSync(join(entry, COMPILED_FILE));
  return `${ino} ${size} ${ctimeMs}`;
};

/** A compiler does not notice every damage to its header, and may then build something else. */
async function digestOf(entry: string): Promise<string> {
  const hash = createHash("sha1");
  const file = createReadStream(join(entry, COMPILED_FILE), { highWaterMark: 2 ** 20 });
  for await (const chunk of file) hash.update(chunk);
  return hash.digest("hex");
}

/** The header is first put on the disk, or a power cut could leave its mark and lose its bytes. */
async function settled(entry: string): Promise<Omit<Seal, "sources">> {
  const file = await open(join(entry, COMPILED_FILE), "r+");
  await file.sync().finally(() => file.close());
  return { mark: markOf(entry), digest: await digestOf(entry) };
}

/** The sound entry for a key, if there is one. */
export async function entryFor(folder: string, key: string): Promise<Entry | undefined> {
  for (const entry of entriesIn(folder).filter((path) => path.includes(prefixOf(key)))) {
    const text = orElse(undefined, () => readFileSync(join(entry, SEAL), "utf8"));
    if (text === undefined) continue;
    try {
      const { digest, mark, sources }: Seal = JSON.parse(text);
      const age = Date.now() - statSync(join(entry, SEAL)).mtimeMs;
      if (digest === null && age < UNUSABLE_LIFE_MS) return { path: entry, isUsable: false };
      const isCurrent = Object.entries(sources).every(([path, stamp]) => stampOf(path) === stamp);
      const isWhole = mark === markOf(entry) || digest === (await digestOf(entry));
      if (isCurrent && isWhole && join(entry, HEADER_FILE) in sources) {
        orElse(undefined, () => utimesSync(entry, new Date(), new Date()));
        return { path: entry, isUsable: true };
      }
    } catch {
      // It is damaged.
    }
    remove(entry);
  }
  return undefined;
}

/**
 * Has `fill` make an entry, in a folder of its own, so that two judgings never write one file.
 * It gives the files that the header was made from, or nothing if the header is unusable.
 */
export async function makeEntry(
  folder: string,
  key: string,
  fill: (entry: string) => Promise<string[] | undefined>,
): Promise<void> {
  let entry = "";
  const discard = (): void => void (entry && remove(entry));
  process.on("exit", discard);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    entry = mkdtempSync(join(folder, prefixOf(key)));
    const paths = await fill(entry);
    if (!paths) for (const path of filesIn(entry)) remove(path);
    const sources = Object.fromEntries((paths ?? []).map((path) => [path, stampOf(path)]));
    const seal: Seal = { digest: null, ...(paths && (await settled(entry))), sources };
    writeFileSync(join(entry, `${SEAL}.new`), JSON.stringify(seal));
    renameSync(join(entry, `${SEAL}.new`), join(entry, SEAL));
  } catch {
    discard();
  } finally {
    process.off("exit", discard);
  }
  trim(folder);
}

/** Keeps the entries that were used last. */
function trim(folder: string): void {
  const usedAt = (entry: string): number => orElse(0, () => statSync(entry).mtimeMs);
  let bytes = 0;
  for (const entry of entriesIn(folder).sort((x, y) => usedAt(y) - usedAt(x))) {
    const isAbandoned =
      stampOf(join(entry, SEAL)) === "gone" && Date.now() - usedAt(entry) > UNSEALED_LIFE_MS;
    bytes += isAbandoned ? 0 : bytesIn(entry);
    if (isAbandoned || bytes > MOST_BYTES) remove(entry);
  }
}
