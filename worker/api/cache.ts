import { sha256 } from "hono/utils/crypto";
import type { ApiContext } from "./env.ts";
import { logFault } from "./log.ts";

/** Raise this whenever the same request could get another reply. Older entries are then unread. */
const RESULT_VERSION = 1;
const READ_TIMEOUT_MS = 50;
const ENTRY_LIFE_SECONDS = 7 * 24 * 60 * 60;

export interface Cached {
  body: string;
  /** Names the request and the body together. */
  digest: string;
  isHit: boolean;
}

/**
 * The body stored for a request, or else a computed one, which is stored after the reply.
 * KV may fail, hang or hold rubbish: each of those is a miss.
 */
export async function cached(
  c: ApiContext,
  request: string,
  compute: () => string,
): Promise<Cached> {
  const key = `${await sha256(`${RESULT_VERSION} ${request}`)}`;
  // The digest covers the key, so even a sound entry is refused under another key.
  const digestOf = async (body: string): Promise<string> => `${await sha256(key + body)}`;

  const entry = await read(c.env.CACHE, key);
  if (entry !== null) {
    const [digest, body = ""] = entry.split("\n", 2);
    if (digest === (await digestOf(body))) return { body, digest, isHit: true };
    logFault("cache-entry-corrupt");
  }

  const body = compute();
  const digest = await digestOf(body);
  c.executionCtx.waitUntil(write(c.env.CACHE, key, `${digest}\n${body}`));
  return { body, digest, isHit: false };
}

async function read(store: KVNamespace, key: string): Promise<string | null> {
  let timer: ReturnType<typeof setTimeout> | null = null;
  const timeout = new Promise<null>((resolve) => {
    timer = setTimeout(() => {
      logFault("cache-read-slow");
      resolve(null);
    }, READ_TIMEOUT_MS);
  });
  try {
    return await Promise.race([store.get(key), timeout]);
  } catch (error) {
    logFault("cache-read-failed", error);
    return null;
  } finally {
    clearTimeout(timer);
  }
}

async function write(store: KVNamespace, key: string, entry: string): Promise<void> {
  try {
    // Gives way, so that the reply leaves first.
    await scheduler.wait(1);
    await store.put(key, entry, { expirationTtl: ENTRY_LIFE_SECONDS });
  } catch (error) {
    logFault("cache-write-failed", error);
  }
}
