import type { MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { secureHeaders } from "hono/secure-headers";

export const securityHeaders: MiddlewareHandler = secureHeaders({
  contentSecurityPolicy: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
  crossOriginResourcePolicy: "cross-origin",
  // On a school's own domain it would bind every subdomain, which is not ours to do.
  strictTransportSecurity: false,
  xFrameOptions: "DENY",
});

export const anyOrigin: MiddlewareHandler = cors({
  allowMethods: ["GET", "HEAD", "POST"],
  allowHeaders: ["Authorization", "Content-Type", "If-None-Match"],
  exposeHeaders: ["Allow", "Cache-Status", "ETag", "RateLimit-Policy", "Retry-After"],
  maxAge: 86_400,
});

/** What a 304 keeps beyond the usual: without the CORS headers a browser rejects it. */
export const HEADERS_KEPT_IN_304 = [
  "access-control-allow-origin",
  "access-control-expose-headers",
  "cache-status",
  "ratelimit-policy",
];

/** Lets browsers and proxies keep the successful replies to GET. */
export function cacheControl({ maxAge }: { maxAge: number }): MiddlewareHandler {
  return async (c, next) => {
    await next();
    if (c.res.ok && c.req.method !== "POST" && !c.res.headers.has("Cache-Control"))
      c.res.headers.set("Cache-Control", `public, max-age=${maxAge}`);
  };
}
