import { setTimeout as sleep } from "node:timers/promises";
import { encodeToken } from "../../worker/core/campaign/share.ts";
import { generate, solve, write } from "../../worker/core/index.ts";
import { newAddress } from "../support/limiter.ts";
import { buildWorker } from "../support/worker.ts";
import { startIsolates } from "./isolates.ts";
import { middleMean, percentile, round } from "./statistics.ts";

/** The two shapes that the solver and the curve find slowest. */
const SHAPES = ["uniform", "greedy-trap"];
const ISOLATES = 24;
const WARM_UP_REQUESTS = 40;
/** Lets the write to KV, which follows a reply, finish before the next request. */
const PAUSE_MS = 15;

const REQUESTS = {
  text: (campaign) => ["solve", write(campaign)],
  "text, curve": (campaign) => ["solve?curve=true", write(campaign)],
  JSON: (campaign) => ["solve", JSON.stringify(campaign)],
  "JSON, curve": (campaign) => ["solve?curve=true", JSON.stringify(campaign)],
  "link, curve": (campaign) => [`solve?curve=true&s=${encodeToken(campaign)}`],
};

let seed = 0;

/** The time of one cache miss, in the isolate of the given name. */
async function timeMiss(origin, isolate, spell, options) {
  const campaign = generate({ ...options, seed: ++seed });
  const [path, body] = spell(campaign);
  const init = {
    method: body ? "POST" : "GET",
    body,
    headers: { "CF-Connecting-IP": newAddress() },
  };
  await sleep(PAUSE_MS);
  const reply = await fetch(`${origin}${isolate}/api/v1/${path}`, init);
  const text = await reply.text();
  const isMiss = reply.headers.get("Cache-Status").endsWith("miss");
  if (!isMiss || JSON.parse(text).answer !== solve(campaign).answer) throw new Error(text);
  return Number(reply.headers.get("Elapsed"));
}

async function measure(spell, shape) {
  const { origin, names, readyMs, stop } = await startIsolates(ISOLATES);
  const [warmed, ...fresh] = names;
  const heavy = (isolate) => timeMiss(origin, isolate, spell, { shape, n: 500, k: 500 });
  const trivial = () => timeMiss(origin, warmed, REQUESTS.text, { n: 2 });
  const times = { first: [], warm: [], trivial: [] };
  try {
    // This also warms what is no part of the Worker: the client, the router and the local KV.
    for (let i = 0; i < WARM_UP_REQUESTS; i++) await (i % 2 ? trivial() : heavy(warmed));
    for (const isolate of fresh) {
      times.trivial.push(await trivial());
      times.warm.push(await heavy(warmed));
      times.first.push(await heavy(isolate));
    }
  } finally {
    await stop();
  }
  const [first, warm, base] = Object.values(times).map((values) => middleMean(values));
  return { first: first - base, warm: warm - base, base, readyMs };
}

export async function benchWorker() {
  buildWorker();
  const bare = [];
  for (let i = 0; i < 3; i++) {
    const { readyMs, stop } = await startIsolates(0);
    bare.push(readyMs);
    await stop();
  }

  const rows = {};
  for (const [name, spell] of Object.entries(REQUESTS)) {
    const results = [];
    for (const shape of SHAPES) results.push(await measure(spell, shape));
    const worst = (field) => Math.max(...results.map((result) => result[field]));
    rows[name] = {
      first: round(worst("first"), 1),
      warm: round(worst("warm"), 1),
      "start-up": round((worst("readyMs") - percentile(bare, 0.5)) / ISOLATES, 0),
      "trivial request": round(worst("base"), 1),
    };
  }
  console.log(
    `Worker, a cache miss at N = K = 500: ms over ${ISOLATES} isolates, less a trivial request, on the slower of ${SHAPES.join(" and ")}`,
  );
  console.table(rows);
}
