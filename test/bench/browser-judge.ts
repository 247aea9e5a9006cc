import { readFileSync } from "node:fs";
import { CUBIC, GREEDY, ROUNDS, runJudge } from "./judge.ts";
import { withBrowser } from "./page.ts";
import { mediansOf, msOf, round } from "./statistics.ts";

async function pageSeconds(page, source) {
  const start = performance.now();
  await page.fill("#source", source);
  await page.getByRole("button", { name: "Judge" }).click();
  await page.locator("[data-score]").waitFor({ timeout: 300_000 });
  return (performance.now() - start) / 1000;
}

async function oneRound(browser, origin, file) {
  const command = msOf(() => runJudge(file)) / 1000;
  // Each new page has a context, and so a cache, of its own.
  const page = await browser.newPage();
  await page.goto(`${origin}/judge`);
  const first = await pageSeconds(page, readFileSync(file, "utf8"));
  const again = await pageSeconds(page, `${readFileSync(file, "utf8")}// Edited.`);
  await page.close();
  return { command, first, again };
}

export async function benchBrowserJudge() {
  const rows = {};
  await withBrowser(async (browser, origin) => {
    for (const [name, file] of Object.entries({ greedy: GREEDY, "right cubic": CUBIC })) {
      const rounds = [];
      while (rounds.length < ROUNDS) rounds.push(await oneRound(browser, origin, file));
      const { command, first, again } = mediansOf(rounds);
      rows[name] = {
        command: round(command, 1),
        "page, first": round(first, 1),
        "first, times": round(first / command, 2),
        "page, again": round(again, 1),
        "again, times": round(again / command, 2),
      };
    }
  });
  console.log(`The judge page beside election judge: seconds, the median of ${ROUNDS} rounds`);
  console.table(rows);
}
