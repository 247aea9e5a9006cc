import { setTimeout as sleep } from "node:timers/promises";
import { check, generate, solve, write } from "../../worker/core/index.ts";
import { newAddress } from "../support/limiter.ts";
import { buildWorker } from "../support/worker.ts";
import { startIsolates } from "./isolates.ts";
import { inTurns, middleMean, round } from "./statistics.ts";

const DIGITS = 120_000;
const CHECKS = 301;
const ISOLATES = 12;
const SMALL = { k: 3, states: [1, 1, 1].map((a) => ({ a, b: a })) };
const LARGE = generate({ n: 500, k: 500 });

/** The time plus 0.01, to so many decimals that the last one decides. */
function onTheBound(campaign) {
  const [p, q] = solve(campaign).fraction.split("/").map(BigInt);
  const digits = `${((100n * p + q) * 10n ** BigInt(DIGITS)) / (100n * q) + 1n}`;
  return `${digits.slice(0, -DIGITS)}.${digits.slice(-DIGITS)}`;
}

const OUTPUTS = {
  "any decimals": [SMALL, `1.83${"1234567890".repeat(DIGITS / 10)}`],
  "a whole number": [SMALL, "1234567890".repeat(DIGITS / 10)],
  "on the bound, N = 3": [SMALL, onTheBound(SMALL)],
  "on the bound, N = 500": [LARGE, onTheBound(LARGE)],
};

const fill = (piece, bytes = DIGITS) => piece.repeat(bytes / Buffer.byteLength(piece));
const checking = (input, output) => ["check", JSON.stringify({ input, output })];
const states = (state) => JSON.stringify({ k: 1, states: Array(500).fill(state) });
const part = '--x\r\nContent-Disposition: form-data; name="input"\r\n\r\n1\r\n';
const MULTIPART = { "Content-Type": "multipart/form-data; boundary=x" };

/** The costliest way found to fill a request, for each part of the code that reads one. */
const REQUESTS = {
  "check on the bound": checking(write(LARGE), OUTPUTS["on the bound, N = 500"][1]),
  "check, escapes": checking("1 1 1 1", fill("\n", DIGITS / 2)),
  "blank lines": ["solve", `${fill("\n")}1 1 x 1`],
  comments: ["solve", `${fill("#\n")}1 1 1 1`],
  quotes: ["solve", `${fill('""')}#`],
  titles: ["solve", `${fill("a 1 ", 490)}\n`.repeat(240).concat("1 1 1 1")],
  "full-width": ["solve", `${write(LARGE)}${fill("\u3000")}`],
  "code page": ["solve", Buffer.from(`${write(LARGE)}${fill("\xa1", 2 * DIGITS)}`, "latin1")],
  "code page, and one lookalike": [
    "solve",
    Buffer.from(`${write(LARGE)}\x1a${fill("\xa1", 2 * DIGITS)}`, "latin1"),
  ],
  "escapes of a code page": ["solve", `input=1+1+1+1%1a${fill("%a1")}`],
  "long cells": ["solve", `500 1 ${`${"1".repeat(95)}x `.repeat(1000)}`],
  "a row short": ["solve", `500\n1\n${`1 1${" ".repeat(200)}\n`.repeat(499)}`],
  "percent escapes": ["solve", `input=${fill("%20")}1+1+1+1`],
  "code page in a form": [
    "solve",
    Buffer.from(`input=1+1+1+1${fill("\xa1", 2 * DIGITS)}`, "latin1"),
  ],
  "form fields": ["solve", fill("input=&")],
  "others' fields": ["solve", `input=1+1+7+7&${fill("a=1&").slice(16)}`],
  "others' names": ["solve", `input=1+1+7+7&${fill("collect_curb_inside_x=1&").slice(24)}`],
  "multipart fields": ["solve", `${fill(part)}--x--`, MULTIPART],
  "JSON spaces": ["solve", `{${fill(" \n")}"k":0,"states":[{"a":0}]}`],
  "JSON faults": ["solve", states({ a: -0.5, b: -1.5, c: 1 })],
  "query fields": [`generate?${Array.from({ length: 2500 }, (_, i) => `a${i}`).join("&")}`],
  "a link's fields": ["solve", `http://x/?s=1${fill("&a%3D1")}`],
  "a link's layers": ["solve", `${fill(" ", 100_000)}http://x/?input%25253D${fill("+", 16_000)}1`],
  "many links": ["solve", fill("http://a")],
  "fields that run on": [`solve?s=1${fill(";a=1", 15_000)}`],
  "multipart headers": [
    "solve",
    `${fill(part.replace("input", `a"${fill("; a=1", 600)}; b="`))}--x--`,
    MULTIPART,
  ],
  "multipart, many headers": [
    "solve",
    `${fill(part.replace("Content", `${"a:b\r\n".repeat(99)}Content`))}--x--`,
    MULTIPART,
  ],
  "multipart, near boundaries": ["solve", `${part}${fill("\r\n--")}\r\n--x--`, MULTIPART],
  "JSON in JSON": [
    "solve",
    [1, 2, 3].reduce((input) => JSON.stringify({ input }), `1 1 x${fill("\u3000")}`),
  ],
  "loose JSON in JSON": [
    "solve",
    [1, 2, 3].reduce((input) => `é\n${JSON.stringify({ input })}`, `1 1 x${fill(" ", 63_000)}`),
  ],
  "JSON in a form": ["solve", `input={"input":"${fill("+", 63_000)}x\u3000"${fill("+", 60_000)}}`],
  "JSON lists": ["solve", JSON.stringify({ input: "1 1 1 1", plan: 1, a: Array(5400).fill([]) })],
  "long names": ["solve", `input=1+1+1+1${fill(`&${"a_".repeat(310)}=1`)}`],
  "long token": [`solve?s=${fill("1", 16_000)}`],
};

function addDigits(text) {
  let sum = 0;
  for (let i = 0; i < text.length; i++) sum += text.charCodeAt(i) - 48;
  return sum;
}

function benchLongOutputs() {
  const rows = Object.entries(OUTPUTS).map(([name, [campaign, digits]]) => {
    const output = JSON.parse(JSON.stringify(digits));
    const { short, long, loop } = inTurns(CHECKS, {
      short: () => check(campaign, `${output.slice(0, 30)}9`),
      long: () => check(campaign, output),
      loop: () => addDigits(output),
    });
    const added = long - short;
    return [name, { check: round(added, 2), loop: round(loop, 2), times: round(added / loop, 1) }];
  });
  console.log(`check: median ms that ${DIGITS} digits add, beside a loop that adds them up`);
  console.table(Object.fromEntries(rows));
}

async function firstAndWarm(request) {
  const { origin, names, stop } = await startIsolates(ISOLATES);
  const time = async (isolate, [path, body, headers]) => {
    await sleep(15);
    const init = { method: body ? "POST" : "GET", body };
    init.headers = { "CF-Connecting-IP": newAddress(), ...headers };
    const reply = await fetch(`${origin}${isolate}/api/v1/${path}`, init);
    if (![200, 400].includes(reply.status)) throw new Error(await reply.text());
    await reply.arrayBuffer();
    return Number(reply.headers.get("Elapsed"));
  };
  const [warmed, ...fresh] = names;
  const times = [[], [], []];
  try {
    for (let i = 0; i < 10; i++) await time(warmed, i % 2 ? request : ["solve", "1 1 1 1"]);
    for (const isolate of fresh) {
      times[0].push(await time(isolate, request));
      times[1].push(await time(warmed, request));
      times[2].push(await time(warmed, ["solve", "1 1 1 1"]));
    }
  } finally {
    await stop();
  }
  const [first, warm, trivial] = times.map((values) => middleMean(values));
  return { first: round(first - trivial, 1), warm: round(warm - trivial, 1) };
}

export async function benchBudget() {
  benchLongOutputs();
  buildWorker();
  const rows = {};
  for (const [name, request] of Object.entries(REQUESTS)) rows[name] = await firstAndWarm(request);
  console.log("Worker, requests near the size limit: ms, less a trivial request");
  console.table(rows);
}
