import { sha256 } from "hono/utils/crypto";
import type { ApiContext } from "./env.ts";
import { logFault } from "./log.ts";

/** Raise this whenever the same request could get another reply. Older entries are then unread. */
const RESULT_VERSION = 3;
/** How long a reply waits for the read. A key that this location has not read lately takes longer. */
const READ_PATIENCE_MS = 50;
const ENTRY_LIFE_SECONDS = 7 * 24 * 60 * 60;
/** KV takes one write a second to a key. */
const WRITE_INTERVAL_MS = 1000;
const REMEMBERED_WRITES = 1000;

/** For each key that this isolate wrote lately, the time up to which a read may have missed it. */
const unseenUntil = new Map<string, number>();

interface Entry {
  body: string;
  /** Names the request and the body together. */
  digest: string;
}

/**
 * The body stored for a request, or else a computed one. That is stored after the reply, once
 * the read has shown that KV lacks it: the Free plan has few writes to spend.
 */
export async function cached(
  c: ApiContext,
  request: string,
  compute: () => string,
): Promise<Entry & { isHit: boolean }> {
  const key = `${await sha256(`${RESULT_VERSION} ${request}`)}`;
  const readAt = Date.now();
  const reading = read(c.env.CACHE, key);
  const stored = await Promise.race([reading, scheduler.wait(READ_PATIENCE_MS)]);
  if (stored) return { ...stored, isHit: true };

  const body = compute();
  const entry = { body, digest: await digestOf(key, body) };
  c.executionCtx.waitUntil(reading.then((late) => late ?? write(c.env.CACHE, key, entry, readAt)));
  return { ...entry, isHit: false };
}

/** The digest covers the key, so even a sound entry is refused under another key. */
async function digestOf(key: string, body: string): Promise<string> {
  return `${await sha256(key + body)}`;
}

/** KV may fail or hold rubbish, and either is a miss. */
async function read(store: KVNamespace, key: string): Promise<Entry | undefined> {
  try {
    const text = await store.get(key);
    if (text === null) return undefined;
    const [digest, body = ""] = text.split("\n", 2);
    if (digest === (await digestOf(key, body))) return { body, digest };
    logFault("cache-entry-corrupt");
  } catch (error) {
    logFault("cache-read-failed", error);
  }
  return undefined;
}

async function write(
  store: KVNamespace,
  key: string,
  { digest, body }: Entry,
  readAt: number,
): Promise<undefined> {
  // Requests that overlap all find the entry absent, and one write serves them all.
  if (readAt <= (unseenUntil.get(key) ?? 0)) return;
  if (unseenUntil.size >= REMEMBERED_WRITES) unseenUntil.clear();
  unseenUntil.set(key, Date.now() + WRITE_INTERVAL_MS);
  try {
    // Gives way, so that the reply leaves first.
    await scheduler.wait(1);
    await store.put(key, `${digest}\n${body}`, { expirationTtl: ENTRY_LIFE_SECONDS });
  } catch (error) {
    logFault("cache-write-failed", error);
  }
  unseenUntil.set(key, Date.now());
}
