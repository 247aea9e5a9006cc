import type { Hono } from "hono";
import { etag, RETAINED_304_HEADERS } from "hono/etag";
import { methodNotAllowed } from "hono/method-not-allowed";
import { sizeLimit } from "./body.ts";
import type { ApiEnv } from "./env.ts";
import { anyOrigin, cacheControl, HEADERS_KEPT_IN_304, securityHeaders } from "./headers.ts";
import { problem } from "./problem.ts";
import { rateLimit } from "./rate-limit.ts";

/** Adds what every request passes through. */
export function withMiddleware(app: Hono<ApiEnv>): Hono<ApiEnv> {
  // CORS comes before anything that can refuse, so that refusals carry its headers.
  app.use(securityHeaders, anyOrigin, rateLimit({ windowSeconds: 60 }));
  app.use(
    methodNotAllowed({
      app,
      onMethodNotAllowed: (c, methods) => {
        c.header("Allow", [...methods, "OPTIONS"].join(", "));
        return problem(c, 405, `This route takes ${methods.join(", ")}.`);
      },
    }),
    sizeLimit({ kibibytes: 128 }),
  );
  app.use(
    etag({ retainedHeaders: [...RETAINED_304_HEADERS, ...HEADERS_KEPT_IN_304] }),
    // An hour: long enough to spare requests, short enough for a correction to spread.
    cacheControl({ maxAge: 3600 }),
  );

  return app;
}
