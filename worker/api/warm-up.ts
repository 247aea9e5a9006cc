import { sha256 } from "hono/utils/crypto";
import { validOptions } from "../core/campaign/options.ts";
import { parse } from "../core/campaign/reader/parse.ts";
import { decodeToken, encodeToken } from "../core/campaign/share.ts";
import { write } from "../core/campaign/write.ts";
import { checkValid } from "../core/practice/check.ts";
import { generate } from "../core/practice/generate.ts";
import { app } from "./app.ts";
import { replyOptionsSchema } from "./schemas.ts";
import { solutionJson } from "./solve.ts";

const SHAPES = ["uniform", "half-none", "greedy-trap"] as const;
const ROUNDS = 9;

/**
 * Runs a request's code while the module loads, so that the JIT's work falls in the budget for
 * start-up (1 s) and not in the first request's (10 ms). Every result is thrown away.
 */
export async function warmUp(): Promise<void> {
  // Bodies, timers and bindings are barred here, which leaves a preflight to warm the router.
  await app.request("/api/v1/solve", { method: "OPTIONS" });
  validOptions(replyOptionsSchema, { curve: "true" });

  for (let seed = 0; seed < ROUNDS; seed++) {
    const campaign = generate({ seed, shape: SHAPES[seed % SHAPES.length], n: 500, k: 500 });
    for (const text of [write(campaign), JSON.stringify(campaign)])
      parse(new TextEncoder().encode(text));
    const share = encodeToken(campaign);
    await sha256(solutionJson(decodeToken(share), share, true));
    if (seed === 0) checkValid(campaign, "3000.5");
  }
}
