import { randomInt } from "node:crypto";
import { isIP } from "node:net";
import type { RequestInit } from "undici";
import { SAMPLES } from "../../../worker/core/campaign/examples.ts";
import { encodeToken } from "../../../worker/core/campaign/share.ts";
import { write } from "../../../worker/core/campaign/write.ts";
import { generate, MAX_SEED } from "../../../worker/core/cases/generate.ts";
import { solveValid } from "../../../worker/core/solver/solve.ts";
import { demand, Flaw, type Reply, type Visitor } from "./visitor.ts";

/** What every call from a Worker of another zone carries. */
const WORKERS_ADDRESS = "2a06:98c0:3600::103";
const SHARED_LIMIT =
  "CF-Connecting-IP is lost on its way to the Worker, so all visitors share one rate limit. Look for a proxy in front of the site, or a rule that removes visitors' address headers.";
const WRONG_WORKER =
  "The site is bound to another Worker, or to a broken release. `npx wrangler tail` shows its log.";
/** A run may straddle two windows, and Cloudflare counts approximately. */
const SLACK = 3;
const MOST_REQUESTS = 300;
const AT_ONCE = 10;
/** The share of the patience that the limiter gets to catch up, as each machine counts on its own at first. */
const LAG = 0.2;

const post = (body: string): RequestInit => ({ method: "POST", body });

function demandAnswer(name: string, { status, json }: Reply, expected: string): void {
  const found = status === 200 ? JSON.stringify(json().answer) : `status ${status}`;
  demand(
    status === 200 && json().answer === expected,
    `${name} got ${found}, not ${expected}`,
    WRONG_WORKER,
  );
}

export async function checkSamples({ call }: Visitor): Promise<string> {
  for (const { name, campaign } of SAMPLES)
    demandAnswer(name, await call("solve", post(write(campaign))), solveValid(campaign).answer);
  return `all ${SAMPLES.length} are right`;
}

/** The longest link that there is. */
export async function checkLink({ send, call }: Visitor): Promise<string> {
  const campaign = generate({ n: 500 });
  const query = `?s=${encodeToken(campaign)}`;
  const { status, text } = await send(`/${query}`);
  demand(
    status === 200 && text().includes('data-page="solve"'),
    `its page gave status ${status}, and no solver`,
    "A proxy or a rule of the domain refuses or redirects long addresses.",
  );
  demandAnswer("the link", await call(`solve${query}&curve=true`), solveValid(campaign).answer);
  return "with 500 states";
}

export async function checkBadInput({ call }: Visitor): Promise<string> {
  const { status, headers, text } = await call("solve", post("1 1 7 3"));
  const type = headers.get("Content-Type");
  demand(
    status === 400 && type?.includes("problem+json") && text().includes('"b-below-a"'),
    `it got status ${status} and ${type}, with no word of its fault`,
    "A proxy or a custom error page replaces the Worker's errors.",
  );
  return "400, with its cause";
}

/** A write to KV can take a minute to show. */
export async function checkCache({ call, until }: Visitor): Promise<string> {
  const campaign = generate({ n: 50, seed: randomInt(MAX_SEED) });
  const { answer } = solveValid(campaign);
  const ask = async (): Promise<string> => {
    const reply = await call("solve", post(write(campaign)));
    demandAnswer("a new campaign", reply, answer);
    // Caches on the way add their own entries to the header.
    return (
      /election; *(?:fwd=)?(\w+)/.exec(reply.headers.get("Cache-Status") ?? "")?.[1] ?? "nothing"
    );
  };
  const first = await ask();
  demand(
    first === "miss",
    `Cache-Status said ${first} for a new campaign`,
    "A proxy drops or rewrites the header.",
  );
  demand(
    (await until(ask, (status) => status === "hit")) === "hit",
    "the same campaign was never a hit",
    "KV is not bound as CACHE, or today's writes are used up. `npx wrangler tail` shows which. Answers stay right.",
  );
  return "a miss, then a hit";
}

export async function checkClient({ send, call }: Visitor): Promise<string> {
  const reply = await call("client");
  demand(
    reply.status === 200,
    `/api/v1/client gave status ${reply.status}`,
    "The Worker is of an older release. Run `npm run deploy`.",
  );
  const address = `${reply.json().address}`;
  demand(
    isIP(address) && address !== WORKERS_ADDRESS,
    `it sees ${JSON.stringify(reply.json().address)}`,
    SHARED_LIMIT,
  );
  // Cloudflare itself tells the address here. Two connections may differ in IPv4 and IPv6.
  const own = /^ip=(\S+)$/m.exec((await send("/cdn-cgi/trace")).text())?.[1] ?? address;
  demand(
    own === address || isIP(own) !== isIP(address),
    `it sees ${address}, where Cloudflare sees ${own}`,
    `${SHARED_LIMIT} A network with several addresses shows this too: try from another.`,
  );
  return address;
}

export async function checkRateLimit({ send, call, until }: Visitor): Promise<string> {
  const quota = Number(
    /q=(\d+)/.exec(`${(await call("client")).headers.get("RateLimit-Policy")}`)?.[1],
  );
  const most = Math.min(MOST_REQUESTS, SLACK * quota);
  const ask = (): Promise<Reply> => send("/api/v1/client");
  const isRefusal = ({ status }: Reply): boolean => status === 429;
  let sinceWait = 0;
  for (let sent = AT_ONCE; sent <= most + SLACK * AT_ONCE; sent += AT_ONCE) {
    const replies = await Promise.all(Array.from({ length: AT_ONCE }, ask));
    sinceWait += AT_ONCE;
    if (sinceWait > quota) {
      sinceWait = 0;
      replies.push(await until(ask, isRefusal, LAG));
    }
    const refusal = replies.find(isRefusal);
    if (!refusal) continue;
    demand(
      refusal.headers.has("Retry-After") && refusal.json().status === 429,
      "the 429 is not the Worker's, or lacks Retry-After",
      "A rule of the domain or a proxy has a lower limit of its own.",
    );
    return `429 after about ${sent} more requests; this address now waits up to a minute`;
  }
  throw new Flaw(
    `${most} requests were all served, at a limit of ${quota} a minute`,
    most < SLACK * quota
      ? `The limit is too high to be proved with ${MOST_REQUESTS} requests, or the limiter fails.`
      : "Cloudflare counts loosely, and may let a short burst through, so try again. If it persists, ADDRESS_LIMITER fails (`npx wrangler tail` shows limiter-failed), or its limit is above ADDRESS_QUOTA.",
  );
}
