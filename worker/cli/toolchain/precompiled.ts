// Reading <bits/stdc++.h> is most of a compile, so it is compiled once for each set of flags, and kept.
import { readFileSync, statfsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { CompileJob } from "../../judge/host.ts";
import {
  COMPILED_FILE,
  cacheFolder,
  type Entry,
  entryFor,
  HEADER_FILE,
  makeEntry,
} from "./cache.ts";
import { remove, suitsCompiler, writeFiles } from "./scratch.ts";
import type { ToolResult } from "./tools.ts";

/** A header takes some 120 MB, and must not be what fills the disk. */
const LEAST_FREE_BYTES = 500e6;

/** What a header is made of, and how to run the compiler that is to make it. */
export interface Order extends Pick<CompileJob, "headers"> {
  text: string;
  flags: string[];
  compile: (args: string[]) => Promise<ToolResult>;
}

export interface Precompiled {
  /** They go before all others, as a compiler takes such a header only if it comes first. */
  flags: string[];
  folder: string;
  discard: () => void;
}

interface Lookup {
  header?: Precompiled;
  /** Present if the header is missing. */
  make?: () => Promise<Lookup>;
}

const known = new Map<string, Promise<Lookup>>();
const wanted = new Map<string, () => Promise<Lookup>>();
let hasSaid = false;

const idOf = ({ text, flags }: Order): string =>
  JSON.stringify([cacheFolder(), process.env.CXX, text, flags]);

function lookUp(order: Order): Promise<Lookup> {
  const [folder, id] = [cacheFolder(), idOf(order)];
  if (folder && !suitsCompiler(folder) && known.size === 0)
    console.error(
      `election: judging is slower, as the compiler cannot open ${folder}. Set ELECTION_CACHE to a folder whose path is ASCII.`,
    );
  const found =
    known.get(id) ?? Promise.resolve(folder && suitsCompiler(folder) ? find(folder, order) : {});
  known.set(id, found);
  return found;
}

export const precompiled = async (order: Order): Promise<Precompiled | undefined> =>
  (await lookUp(order)).header;

/** Notes a header that would have served a compile. Flags that were only a guess are not worth one. */
export async function wantHeader(order: Order): Promise<void> {
  const { make } = await lookUp(order);
  if (make) wanted.set(idOf(order), make);
}

/** Makes the headers that were wanted first. Each is tried once. */
export async function makeWantedHeaders(most: number): Promise<void> {
  for (const [id, make] of [...wanted].slice(0, most)) {
    wanted.delete(id);
    known.set(id, make());
    await known.get(id);
  }
}

async function find(folder: string, order: Order): Promise<Lookup> {
  // The compiler itself tells its version, its options and its folders, whatever script wraps it.
  const { isOk, messages } = await order.compile([...order.flags, "-v", "-E", "-P", "-xc++", "-"]);
  if (!isOk) return {};
  const identity = messages.replaceAll(process.cwd(), "").match(/.+/g)?.sort();
  const key = JSON.stringify([identity, order.text, order.headers]);
  const lookupOf = (found?: Entry): Lookup => {
    if (!found?.isUsable) return {};
    const entry = found.path;
    const discard = (): void => {
      known.set(idOf(order), Promise.resolve({}));
      remove(entry);
    };
    return { header: { flags: flagsOf(entry), folder: entry, discard } };
  };
  const make = async (): Promise<Lookup> => {
    // Another judging may have made it meanwhile.
    if (!(await entryFor(folder, key))) await makeEntry(folder, key, (own) => fill(own, order));
    return lookupOf(await entryFor(folder, key));
  };
  const entry = await entryFor(folder, key);
  return entry ? lookupOf(entry) : { make };
}

const flagsOf = (entry: string): string[] => [
  ...["-include", join(entry, HEADER_FILE)],
  ...["-idirafter", join(entry, "include")],
];

async function fill(entry: string, order: Order): Promise<string[] | undefined> {
  const { text, flags, headers, compile } = order;
  const { bavail, bsize } = statfsSync(entry);
  if (bavail * bsize < LEAST_FREE_BYTES) throw new Error("the disk is nearly full");
  if (!hasSaid)
    console.error(
      "election: precompiling the standard headers, to make later judgings faster. It takes a few seconds. ELECTION_CACHE=off turns this off.",
    );
  hasSaid = true;

  const [header, compiled, list, trial] = [
    HEADER_FILE,
    COMPILED_FILE,
    "sources.d",
    "trial.cpp",
  ].map((name) => join(entry, name));
  const own = writeFiles(join(entry, "include"), headers);
  writeFileSync(header, text);
  writeFileSync(trial, "int main() {}\n");
  const [, , ...folders] = flagsOf(entry);
  const made = await compile([
    ...flags,
    ...folders,
    "-c",
    "-MD",
    "-MF",
    list,
    "-xc++-header",
    header,
    "-o",
    compiled,
  ]);
  if (!made.isOk) return undefined;
  const tried = await compile([
    ...flagsOf(entry),
    ...flags,
    "-Winvalid-pch",
    "-fsyntax-only",
    trial,
  ]);
  if (!tried.isOk || tried.messages.includes(HEADER_FILE)) return undefined;
  const listed = readFileSync(list, "utf8").match(/(?:\\ |\S)+/g) ?? [];
  return [header, ...own, ...listed.map((path) => path.replaceAll("\\ ", " "))];
}
