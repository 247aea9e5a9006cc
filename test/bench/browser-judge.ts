import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { chromiumOptions } from "../support/chromium.ts";
import { startSite } from "../support/site.ts";
import { CUBIC, ROUNDS, runJudge } from "./judge.ts";
import { mediansOf, msOf, round } from "./statistics.ts";

const SLIP = "site/app/judge/example.cpp";

export async function startJudging(page, source) {
  await page.setInputFiles("input[type=file]", {
    name: "main.cpp",
    mimeType: "text/plain",
    buffer: Buffer.from(source),
  });
  await page.waitForFunction(
    (text) => JSON.parse(sessionStorage["program-1"] ?? "{}").source === text,
    source,
  );
  await page.getByRole("button", { name: "Judge", exact: true }).click();
}

async function secondsUntil(selector, page, source, url) {
  const start = performance.now();
  if (url) await page.goto(url);
  await startJudging(page, source);
  await page.locator(selector).waitFor({ timeout: 300_000 });
  return (performance.now() - start) / 1000;
}

/** The most that the page's process has held, workers included, as Linux tells it. */
async function peakMegabytes(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peakOf = ({ id }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1];
  return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(peakOf)) / 1024;
}

/** The program is in the editor from the last visit, and the visitor reads it for ten seconds. */
async function secondsAfterPause(page, url) {
  await page.goto(url);
  await page.waitForTimeout(10_000);
  const start = performance.now();
  await page.getByRole("button", { name: "Judge", exact: true }).click();
  await page.locator("[data-score]").waitFor({ timeout: 300_000 });
  return (performance.now() - start) / 1000;
}

async function oneRound(options, url) {
  const [cubic, slip] = [CUBIC, SLIP].map((file) => readFileSync(file, "utf8"));
  const profile = mkdtempSync(join(tmpdir(), "election-"));
  const visit = async (use) => {
    const context = await chromium.launchPersistentContext(profile, options);
    return use(await context.newPage()).finally(() => context.close());
  };
  const first = await visit((page) => secondsUntil("[data-score]", page, cubic, url));
  const command = msOf(() => runJudge(CUBIC)) / 1000;
  const ready = await visit((page) => secondsAfterPause(page, url));
  const later = await visit(async (page) => ({
    back: await secondsUntil("[data-score]", page, cubic, url),
    edit: await secondsUntil("[data-score]", page, `${cubic}// Edited.`),
    line: await secondsUntil("[data-fix-line]", page, slip),
    megabytes: await peakMegabytes(page),
  }));
  rmSync(profile, { recursive: true });
  return { first, command, ready, ...later, commandLine: msOf(() => runJudge(SLIP)) / 1000 };
}

function weights() {
  const kilobytes = (files) =>
    round(
      files.reduce((sum, file) => sum + gzipSync(readFileSync(`site/dist/${file}`)).length, 0) /
        1000,
      0,
    );
  const worker = (start) =>
    `workers/${readdirSync("site/dist/workers").find((name) => name.startsWith(start))}`;
  return {
    page: kilobytes([
      "judge.html",
      ...readFileSync("site/dist/judge.html", "utf8").match(/assets\/[^"]+/g),
    ]),
    workers: kilobytes(["engine", "compiler", "runner"].map(worker)),
    parser: kilobytes(["tree-sitter-cpp", "web-tree-sitter"].map(worker)),
  };
}

export async function benchBrowserJudge() {
  const options = await chromiumOptions();
  const { origin, stop } = await startSite();
  const rounds = [];
  try {
    while (rounds.length < ROUNDS) rounds.push(await oneRound(options, `${origin}/judge`));
  } finally {
    await stop();
  }
  const { first, ready, back, edit, line, command, commandLine, megabytes } = mediansOf(rounds);
  const rowOf = (page, floor) => ({
    page: round(page, 1),
    command: round(floor, 1),
    times: round(page / floor, 2),
  });
  console.log(`The judge page beside election judge: seconds, the median of ${ROUNDS} rounds`);
  console.table({
    "first visit, to the score": rowOf(first, command),
    "return visit, to the score": rowOf(back, command),
    'ten seconds into it, from "Judge"': rowOf(ready, command),
    "after an edit, to the score": rowOf(edit, command),
    "after an edit, to a slip's line": rowOf(line, commandLine),
  });
  console.log(
    "Gzipped kB, without the compiler:",
    weights(),
    `Peak memory: ${round(megabytes, 0)} MB`,
  );
}
