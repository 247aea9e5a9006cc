// The programs on this device, which all tabs share.
import crc from "crc-32";
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { joined, type Kept, merged } from "./kept.ts";

export const MOST_KEPT = 1000;

interface Shelves extends DBSchema {
  programs: { key: string; value: Kept; indexes: { at: number } };
  /** What each page is typing. A page writes only its own, so none can overwrite another's. */
  typing: { key: string; value: Kept };
  /** When a program was forgotten, by its checksum, so that no tab's own copy brings it back. */
  forgotten: { key: number | typeof ALL; value: number };
}

const ALL = "all";
const STORES = ["programs", "typing", "forgotten"] as const;
const PAGE = `${Date.now()} ${Math.random()}`;

let opening: Promise<IDBPDatabase<Shelves>> | undefined;

function reopenNextTime(): void {
  opening = undefined;
}

/** Calls are served in their order. Each rejects if storage is full or refused. */
async function begin<Mode extends "readonly" | "readwrite">(mode: Mode) {
  opening ??= openDB<Shelves>("programs", 1, {
    upgrade: (database) => {
      database.createObjectStore("programs", { keyPath: "source" }).createIndex("at", "at");
      database.createObjectStore("typing");
      database.createObjectStore("forgotten");
    },
    terminated: reopenNextTime,
    // A later release wants to upgrade the database, and waits for this page to let go.
    blocking: (_old, _new, { target }) => {
      (target as IDBDatabase).close();
      reopenNextTime();
    },
  });
  opening.catch(reopenNextTime);
  const transaction = (await opening).transaction(STORES, mode);
  // A failed request rejects by itself, and then this would too.
  transaction.done.catch(() => {});
  return {
    programs: transaction.objectStore("programs"),
    typing: transaction.objectStore("typing"),
    forgotten: transaction.objectStore("forgotten"),
    done: transaction.done,
  };
}

/** One request with no read before it, so that it is on its way before the tab can close. */
export async function saveTyping(typed: Kept): Promise<void> {
  const { typing, done } = await begin("readwrite");
  await Promise.all([typed.source.trim() ? typing.put(typed, PAGE) : typing.delete(PAGE), done]);
}

/** A program that is there already keeps its result, and one that was forgotten since stays so. Past the limit, the oldest go. */
export async function keep(some: Kept[], { withTyping = false } = {}): Promise<void> {
  const { programs, typing, forgotten, done } = await begin("readwrite");
  const left = withTyping ? await typing.getAll() : [];
  for (const kept of [...left, ...some].filter(({ source }) => source.trim())) {
    if (await isForgottenIn(forgotten, kept)) continue;
    await programs.put(joined(await programs.get(kept.source), kept));
  }
  if (withTyping) await typing.clear();
  const excess = (await programs.count()) - MOST_KEPT;
  for (const key of excess > 0 ? await programs.index("at").getAllKeys(null, excess) : [])
    await programs.delete(key);
  await done;
}

export async function listAll(): Promise<Kept[]> {
  const { programs, typing } = await begin("readonly");
  return merged([...(await programs.getAll()), ...(await typing.getAll())]);
}

export async function newest(): Promise<Kept | undefined> {
  const { programs } = await begin("readonly");
  return (await programs.index("at").openCursor(null, "prev"))?.value;
}

/** The counter's highest number in the database. */
export async function lastCount(): Promise<number> {
  const { typing, forgotten } = await begin("readonly");
  const typed = (await typing.getAll()).map(({ at }) => at);
  return Math.max(...typed, ...(await forgotten.getAll()), (await newest())?.at ?? 0);
}

/** Without a text, it forgets them all. */
export async function forget(at: number, source?: string): Promise<void> {
  const { programs, typing, forgotten, done } = await begin("readwrite");
  if (source === undefined)
    await Promise.all([programs.clear(), typing.clear(), forgotten.clear()]);
  else await programs.delete(source);
  for await (const typed of typing) if (typed.value.source === source) await typed.delete();
  await forgotten.put(at, source === undefined ? ALL : crc.str(source));
  await done;
}

/** Whether that copy of a program is older than a wish to forget it. */
export async function isForgotten(kept: Kept): Promise<boolean> {
  return isForgottenIn((await begin("readonly")).forgotten, kept);
}

async function isForgottenIn(
  forgotten: { get: (key: number | typeof ALL) => Promise<number | undefined> },
  { source, at }: Kept,
): Promise<boolean> {
  const times = await Promise.all([forgotten.get(ALL), forgotten.get(crc.str(source))]);
  return times.some((time) => time !== undefined && time >= at);
}
