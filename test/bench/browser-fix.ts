// The corpus's slips on the judge page, whose compiler and library are not the command's.
import { chromium } from "playwright-core";
import { SLIPS } from "../corpus/slips.js";
import { chromiumOptions } from "../support/chromium.ts";
import { startSite } from "../support/site.ts";
import { startJudging } from "./browser-judge.ts";
import { sampleOf } from "./statistics.ts";

const PATIENCE = { timeout: 600_000 };

async function resultOn(page, { name, source, lines }) {
  await startJudging(page, source);
  await page.locator("[data-score]").waitFor(PATIENCE);
  await page.locator(".searching").waitFor({ state: "detached", ...PATIENCE });
  const fixed = await page
    .locator("[data-fix-line]")
    .evaluateAll((nodes) => nodes.map(({ dataset }) => Number(dataset.fixLine)));
  const isOnLine = fixed.some((line) => lines.includes(line));
  if (!isOnLine) console.log(`${name}\n${await page.innerText(".result")}\n`);
  return { isFixed: fixed.length > 0, isOnLine };
}

export async function benchBrowserFix() {
  const browser = await chromium.launch(await chromiumOptions());
  const { origin, stop } = await startSite();
  const results = [];
  try {
    const page = await browser.newPage();
    await page.goto(`${origin}/judge`);
    for (const slip of sampleOf(SLIPS)) results.push(await resultOn(page, slip));
  } finally {
    await Promise.all([browser.close(), stop()]);
  }
  console.table({
    "slips on the page": {
      slips: results.length,
      fixed: results.filter(({ isFixed }) => isFixed).length,
      "on its line": results.filter(({ isOnLine }) => isOnLine).length,
    },
  });
}
