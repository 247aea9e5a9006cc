// The least that a request can cost on this platform: our bindings and reply size, and no work.
import { Hono } from "hono";
import { sha256 } from "hono/utils/crypto";

const REPLY = "x".repeat(50_000);

export default new Hono().post("/api/v1/solve", async (c) => {
  await c.env.ADDRESS_LIMITER.limit({ key: c.req.header("CF-Connecting-IP") });
  await c.env.CACHE.get(await sha256(await c.req.text()));
  return c.text(REPLY);
});
