import type { MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { excerpt, InputError, refuse } from "../core/campaign/fault.ts";
import type { ApiContext } from "./env.ts";
import { problem } from "./problem.ts";

/** A client that drops in mid-body is no fault of ours, so it is not logged as one. */
function refuseBroken(): never {
  refuse("syntax", "the body broke off before its end");
}

export function sizeLimit({ kibibytes }: { kibibytes: number }): MiddlewareHandler {
  const limit = bodyLimit({
    maxSize: kibibytes * 1024,
    onError: (c) => problem(c, 413, `The body is over the limit of ${kibibytes} KiB.`),
  });
  // Hono has answered the errors of later handlers by now, so only the limit's own read can fail.
  return (c, next) => limit(c, next).catch(refuseBroken);
}

/** What `read` makes of the body. If that is nothing, a declared compression is the cause. */
export async function readBody<T>(
  c: ApiContext,
  read: (bytes: Uint8Array) => T | Promise<T>,
): Promise<T> {
  const bytes = new Uint8Array(await c.req.arrayBuffer().catch(refuseBroken));
  try {
    return await read(bytes);
  } catch (error) {
    const coding = /gzip|deflate|br|zstd|compress/i.exec(c.req.header("Content-Encoding") ?? "");
    if (!(error instanceof InputError && coding)) throw error;
    refuse("wrong-type", `the body is compressed with ${excerpt(coding[0])}; send it as it is`);
  }
}
