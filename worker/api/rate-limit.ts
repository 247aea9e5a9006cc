import type { MiddlewareHandler } from "hono";
import { timingSafeEqual } from "hono/utils/buffer";
import { sha256 } from "hono/utils/crypto";
import {
  convertIPv4BinaryToString,
  convertIPv4MappedIPv6ToIPv4,
  convertIPv6ToBinary,
  isIPv4MappedIPv6,
} from "hono/utils/ipaddr";
import type { ApiContext, ApiEnv } from "./env.ts";
import { logFault } from "./log.ts";
import { problem } from "./problem.ts";

/** Counts a request against its API key if that is known, and else against its address. */
export function rateLimit({ windowSeconds }: { windowSeconds: number }): MiddlewareHandler<ApiEnv> {
  return async (c, next) => {
    const authorization = c.req.header("Authorization");
    const key = authorization && (await knownKey(authorization, c.env.API_KEYS));
    const { name, limiter, quota, client } = key
      ? {
          name: "key",
          limiter: c.env.KEY_LIMITER,
          quota: c.env.KEY_QUOTA,
          // The limiter gets a digest, so that the key cannot turn up in its errors.
          client: `${await sha256(key)}`,
        }
      : {
          name: "address",
          limiter: c.env.ADDRESS_LIMITER,
          quota: c.env.ADDRESS_QUOTA,
          client: networkOf(addressOf(c) ?? "unknown"),
        };

    c.header("RateLimit-Policy", `"${name}";q=${quota};w=${windowSeconds}`);
    if (!(await isAllowed(limiter, client))) {
      // The limiter does not tell when its window ends, but a whole one is always enough.
      c.header("Retry-After", `${windowSeconds}`);
      return problem(
        c,
        429,
        `The limit is ${quota} requests in ${windowSeconds} seconds for each ${name}.`,
      );
    }
    if (authorization && !key) {
      c.header("WWW-Authenticate", 'Bearer error="invalid_token"');
      return problem(c, 401, "The API key is not known. Send a valid Bearer key, or none.");
    }
    return next();
  };
}

/** Lets a site's owner see whether visitors are told apart. */
export function replyWithClient(c: ApiContext): Response {
  return c.json({ address: addressOf(c) ?? null }, 200, { "Cache-Control": "no-store" });
}

/** Cloudflare sets this header, and no other can be trusted. */
function addressOf(c: ApiContext): string | undefined {
  return c.req.header("CF-Connecting-IP");
}

async function knownKey(authorization: string, secret = ""): Promise<string | undefined> {
  const offered = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  if (!offered) return undefined;
  const keys = secret.match(/[^\s,]+/g) ?? [];
  const matches = await Promise.all(keys.map((key) => timingSafeEqual(key, offered)));
  return matches.includes(true) ? offered : undefined;
}

/** An IPv6 user holds a whole /64, so that is what counts as one address. */
function networkOf(address: string): string {
  if (!address.includes(":")) return address;
  try {
    const bits = convertIPv6ToBinary(address);
    return isIPv4MappedIPv6(bits)
      ? convertIPv4BinaryToString(convertIPv4MappedIPv6ToIPv4(bits))
      : `${(bits >> 64n).toString(16)}/64`;
  } catch {
    return "unknown";
  }
}

async function isAllowed(limiter: RateLimit, key: string): Promise<boolean> {
  try {
    return (await limiter.limit({ key })).success;
  } catch (error) {
    logFault("limiter-failed", error);
    return true;
  }
}
