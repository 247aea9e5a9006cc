// A fixed load on the local site, which this script starts and stops. Every reply is checked.

import { encodeToken } from "../../worker/core/campaign/share.ts";
import { SHAPE_NAMES } from "../../worker/core/cases/shape-names.ts";
import { generate, write } from "../../worker/core/index.ts";
import { newAddress } from "../support/limiter.ts";
import { cubicHours } from "../support/reference.js";
import { startSite } from "../support/site.ts";
import { percentile } from "./statistics.ts";

const REQUESTS = 2000;
const AT_ONCE = 32;
const POPULAR_CASES = 10;
// The local KV lasts between runs, so a miss needs a case that no earlier run has used.
const FIRST_SEED = Date.now() % 2 ** 31;

const BAD_REQUESTS = [
  { status: 400, body: "3 3 1 5 2" },
  { status: 400, body: "[".repeat(50_000) },
  { status: 400, path: "solve?s=damaged" },
  { status: 413, body: " ".repeat(140_000) },
];

function newCase(index) {
  const shape = SHAPE_NAMES[index % SHAPE_NAMES.length];
  const campaign = generate({
    shape,
    seed: FIRST_SEED + index,
    n: [40, 100, 500][(index % 7) % 3],
  });
  return { campaign, status: 200, hours: cubicHours(campaign) };
}

/** Of every five requests, two repeat a case, two bring a new one, and one is bad. */
function planRequests() {
  const popular = Array.from({ length: POPULAR_CASES }, (_, i) => newCase(REQUESTS + i));
  return Array.from({ length: REQUESTS }, (_, i) => {
    const round = Math.floor(i / 5);
    if (i % 5 === 4) return BAD_REQUESTS[round % BAD_REQUESTS.length];
    const { campaign, ...expected } = i % 5 < 2 ? popular[round % POPULAR_CASES] : newCase(i);
    const spellings = [
      { body: write(campaign) },
      { body: JSON.stringify(campaign) },
      { path: `solve?s=${encodeToken(campaign)}` },
    ];
    return { ...expected, ...spellings[i % 3] };
  });
}

async function send(origin, { path = "solve", body, status, hours }) {
  const start = performance.now();
  // A lost connection counts as a wrong reply, of status 0.
  const reply = await fetch(`${origin}/api/v1/${path}`, {
    method: body ? "POST" : "GET",
    body,
    headers: { "CF-Connecting-IP": newAddress() },
  }).catch(() => Response.error());
  const text = await reply.text();
  const ms = performance.now() - start;
  const isRight =
    reply.status === status && (status !== 200 || Math.abs(JSON.parse(text).hours - hours) < 1e-8);
  if (!isRight)
    console.error(`Expected ${status} ${hours ?? ""}; got ${reply.status} ${text.slice(0, 200)}`);
  return {
    kind: reply.headers.get("Cache-Status")?.split("; ")[1] ?? `${reply.status}`,
    ms,
    isRight,
  };
}

const queue = planRequests();
const results = [];
const { origin, stop } = await startSite();
const start = performance.now();
try {
  const client = async () => {
    while (queue.length > 0) results.push(await send(origin, queue.shift()));
  };
  await Promise.all(Array.from({ length: AT_ONCE }, client));
  const perSecond = Math.round(REQUESTS / ((performance.now() - start) / 1000));
  console.log(`${REQUESTS} requests, ${AT_ONCE} at once: ${perSecond} a second`);
} finally {
  await stop();
}

const rows = [...Map.groupBy(results, ({ kind }) => kind)].map(([reply, group]) => {
  const ms = (share) =>
    Math.round(
      percentile(
        group.map(({ ms }) => ms),
        share,
      ),
    );
  return { reply, count: group.length, "median ms": ms(0.5), "99th percentile ms": ms(0.99) };
});
console.table(rows);
const wrong = results.filter(({ isRight }) => !isRight).length;
console.log(`Wrong replies: ${wrong}`);
process.exitCode = wrong > 0 ? 1 : 0;
