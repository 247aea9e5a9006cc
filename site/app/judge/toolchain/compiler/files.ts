import { DOWNLOAD_FAILED, STALL_MS } from "../../channel.ts";

const CACHE_NAME = "compiler";

/** The compiler's files, unpacked: from an earlier visit, or else from our own origin. */
export async function compilerFiles(
  onDownload: (bytes: number) => void,
): Promise<Map<string, ArrayBuffer>> {
  // The browser's own cache drops large files soon. Without this one, the page still works.
  const cache = await globalThis.caches?.open(CACHE_NAME).catch(() => undefined);
  const wanted = Object.values(COMPILER_FILES).map(({ url }) => url);
  for (const request of (await cache?.keys()) ?? []) {
    if (!wanted.includes(new URL(request.url).pathname)) await cache?.delete(request);
  }

  let done = 0;
  const load = async (url: string, size: number): Promise<ArrayBuffer> => {
    const kept = await cache
      ?.match(url)
      .then((reply) => reply?.arrayBuffer())
      .then((packed) => packed && unpack(packed))
      .catch(() => undefined);
    if (kept) {
      done += size;
      return kept;
    }
    const packed = await download(url, cache ? "no-store" : "default", (bytes) => {
      done += bytes;
      onDownload(done);
    });
    // Unpacking checks the file, so a cut one is never kept.
    const unpacked = await unpack(packed);
    await cache?.put(url, new Response(packed)).catch(() => undefined);
    return unpacked;
  };
  const files = Object.entries(COMPILER_FILES).map(async ([name, { url, bytes }]) => {
    const content = await load(url, bytes).catch(() =>
      Promise.reject(new Error(DOWNLOAD_FAILED + url)),
    );
    return [name, content] as const;
  });
  return new Map(await Promise.all(files));
}

async function download(
  url: string,
  cache: RequestCache,
  onBytes: (count: number) => void,
): Promise<ArrayBuffer> {
  const stall = new AbortController();
  let timer = setTimeout(() => stall.abort(), STALL_MS);
  const reply = await fetch(url, { cache, signal: stall.signal });
  if (!reply.ok) throw new Error(reply.statusText);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      clearTimeout(timer);
      timer = setTimeout(() => stall.abort(), STALL_MS);
      onBytes(chunk.length);
      next.enqueue(chunk);
    },
  });
  return bytesOf(reply.body?.pipeThrough(counter)).finally(() => clearTimeout(timer));
}

function unpack(packed: ArrayBuffer): Promise<ArrayBuffer> {
  return bytesOf(new Response(packed).body?.pipeThrough(new DecompressionStream("gzip")));
}

function bytesOf(stream?: ReadableStream): Promise<ArrayBuffer> {
  return new Response(stream).arrayBuffer();
}
