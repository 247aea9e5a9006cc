import { Hono } from "hono";
import { sha256 } from "hono/utils/crypto";
import { parse } from "../core/campaign/reader/parse.ts";
import { decodeToken, encodeToken } from "../core/campaign/share.ts";
import { write } from "../core/campaign/write.ts";
import { generate } from "../core/cases/generate.ts";
import { checkValid } from "../core/check/check.ts";
import { solveValid } from "../core/solver/solve.ts";
import { app } from "./app.ts";
import type { ApiEnv } from "./env.ts";
import { withMiddleware } from "./middleware.ts";
import { requestInBody, requestInQuery, requestOf } from "./request.ts";
import { replyWithSolution, solutionJson } from "./solve.ts";

const SHAPES = ["uniform", "half-none", "greedy-trap"] as const;
const ROUNDS = 9;
/** Between them they reach every loop and pattern that only an unusual input needs. */
const ODD_INPUTS = [
  `Input #1\n# \u3000\n2,\n1;\n${"1.0 1x\n".repeat(2)}${"\u3000\n".repeat(5000)}1`,
  `Input\n500\n1\n${'"1",1.5x\n'.repeat(500)}`,
  `500\n1\n${"1 1\n".repeat(499)}${" \n".repeat(5000)}1`,
  JSON.stringify({ k: 1, states: Array(500).fill({ a: 0, b: "\n" }) }, null, 4),
  `http://a/?input=1&${"a%3D1;b=1&".repeat(90)}`,
];
const PART = `--x\r\nContent-Disposition: form-data; name="input"\r\nA: ${"a".repeat(4000)}\r\n\r\n`;

/** Bodies, timers and bindings are barred at start-up, so this twin of the app goes as far as it can. */
async function warmRoute(share: string): Promise<void> {
  const twin = withMiddleware(new Hono<ApiEnv>({ strict: false }))
    .get("/api/v1/solve", (c) => replyWithSolution(c, requestInQuery(c)))
    .post("/api/v1/solve", async (c) => replyWithSolution(c, await requestInBody(c)))
    .onError((_, c) => c.body(null, 204, { ETag: '"none"' }));
  const bindings = {
    ADDRESS_LIMITER: { limit: async () => ({ success: true }) },
    CACHE: { get: async () => null },
  };
  for (const [method, address, campaign] of [
    ["GET", "192.0.2.1", `s=${share}`],
    ["POST", "2001:db8::1", "input=1+1+1+1"],
  ]) {
    const headers = { "CF-Connecting-IP": address, Accept: "*/*" };
    await twin.request(`/api/v1/solve?curve=true&${campaign}`, { method, headers }, bindings);
  }
}

/**
 * Runs a request's code while the module loads, so that the JIT's work falls in the budget for
 * start-up (1 s) and not in the first request's (10 ms). Every result is thrown away.
 */
export async function warmUp(): Promise<void> {
  // A preflight turns back at CORS, but builds the real app's router.
  await app.request("/api/v1/solve", { method: "OPTIONS" });

  // These come first, as they would undo what the JIT has made of the usual case.
  for (const text of [...ODD_INPUTS, ...ODD_INPUTS]) {
    for (const [body, type] of [
      [`input=${encodeURIComponent(text)}`, ""],
      [`${PART}${text}\r\n--x--`, "multipart/form-data; boundary=x"],
    ]) {
      try {
        requestOf([], new TextEncoder().encode(body), type);
      } catch {
        // Each is refused.
      }
    }
  }
  for (let seed = 0; seed < ROUNDS; seed++) {
    const campaign = generate({ seed, shape: SHAPES[seed % SHAPES.length], n: 500, k: 500 });
    const { answer } = solveValid(campaign);
    checkValid(campaign, `${(Number(answer) + 0.01).toFixed(9)}${"1".repeat(2000)}`);
    for (const text of [write(campaign), JSON.stringify(campaign)])
      parse(new TextEncoder().encode(text));
    const share = encodeToken(campaign);
    await sha256(solutionJson(decodeToken(share), share, true));
    await warmRoute(share);
  }
}
