const CACHE_NAME = "prepared";

async function digestOf(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * A file from an earlier visit, if it was made from the same `recipe` and is whole; else a new one.
 * Without cache storage, or with a full one, it is made on each visit.
 */
export async function keptOrMade(
  name: string,
  recipe: string,
  make: () => Promise<Uint8Array<ArrayBuffer>>,
): Promise<Uint8Array> {
  const cache = await globalThis.caches?.open(CACHE_NAME).catch(() => undefined);
  if (!cache) return make();
  const url = `/prepared/${name}`;
  const key = await digestOf(new TextEncoder().encode(recipe));
  const sealOf = async (bytes: Uint8Array<ArrayBuffer>): Promise<string> =>
    `"${key}-${await digestOf(bytes)}"`;
  try {
    const reply = await cache.match(url);
    const kept = reply && new Uint8Array(await reply.arrayBuffer());
    if (kept && reply.headers.get("ETag") === (await sealOf(kept))) return kept;
  } catch {
    // It cannot be read, which is damage too.
  }
  const bytes = await make();
  await cache
    .put(url, new Response(bytes, { headers: { ETag: await sealOf(bytes) } }))
    .catch(() => undefined);
  return bytes;
}
