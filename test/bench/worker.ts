import { setTimeout as sleep } from "node:timers/promises";
import { bundle } from "../../site/scripts/bundle.ts";
import { encodeToken } from "../../worker/core/campaign/share.ts";
import { generate, solve, write } from "../../worker/core/index.ts";
import { newAddress } from "../support/limiter.ts";
import { buildWorker } from "../support/worker.ts";
import { startIsolates } from "./isolates.ts";
import { middleMean, round } from "./statistics.ts";

/** The two shapes that the solver and the curve find slowest. */
const SHAPES = ["uniform", "greedy-trap"];
const ISOLATES = 24;
const WARM_UP_REQUESTS = 40;
/** Lets the write to KV, which follows a reply, finish before the next request. */
const PAUSE_MS = 15;

const REQUESTS = {
  text: (campaign) => ["solve", write(campaign)],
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
  const isRight = () =>
    reply.headers.get("Cache-Status").endsWith("miss") &&
    JSON.parse(text).answer === solve(campaign).answer;
  if (!reply.ok || !(isolate.startsWith("bare") || isRight())) throw new Error(text);
  return Number(reply.headers.get("Elapsed"));
}

async function measure(spell, shape, others) {
  const { origin, names, stop } = await startIsolates(ISOLATES, others);
  const [warmed, ...fresh] = names;
  const size = { shape, n: 500, k: 500 };
  const ours = (isolate) => timeMiss(origin, isolate, spell, size);
  const bare = (isolate) => timeMiss(origin, `bare${isolate}`, REQUESTS.text, size);
  const times = { first: [], warm: [], floor: [] };
  try {
    // This also warms what is no part of the Worker: the client, the router and the local KV.
    for (let i = 0; i < WARM_UP_REQUESTS; i++) await (i % 2 ? bare : ours)(warmed);
    for (const isolate of fresh) {
      times.warm.push(await ours(warmed));
      times.floor.push(await bare(isolate));
      times.first.push(await ours(isolate));
    }
  } finally {
    await stop();
  }
  return times;
}

/** What each added copy adds to the runtime's start. */
async function startUpMs() {
  const times = [];
  for (const count of [0, 0, ISOLATES]) {
    const { readyMs, stop } = await startIsolates(count);
    times.push(readyMs);
    await stop();
  }
  return (times[2] - times[1]) / ISOLATES;
}

export async function benchWorker() {
  buildWorker();
  const others = { bare: await bundle("test/bench/bare-worker.js") };
  const rows = {};
  for (const [name, spell] of Object.entries(REQUESTS)) {
    const results = [];
    for (const shape of SHAPES) results.push(await measure(spell, shape, others));
    const [first, warm, floor] = Object.keys(results[0]).map((column) =>
      middleMean(results.flatMap((times) => times[column])),
    );
    rows[name] = {
      first: round(first, 1),
      floor: round(floor, 1),
      warm: round(warm, 1),
    };
  }
  console.log(
    `Worker, a cache miss at N = K = 500: ms over ${ISOLATES} isolates for each of ${SHAPES.join(" and ")}`,
  );
  console.table(rows);
  console.log(`Start-up: ${round(await startUpMs(), 0)} ms`);
}
