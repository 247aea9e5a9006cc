import { chromium } from "playwright-core";
import { encodeToken } from "../../worker/core/campaign/share.ts";
import { generate } from "../../worker/core/index.ts";
import { chromiumOptions } from "../support/chromium.ts";
import { startSite } from "../support/site.ts";
import { percentile, round } from "./statistics.ts";

const KEYSTROKES = 60;

/** Runs in the page: the time from an edit until the page is updated and laid out. */
async function typeInto(field, keystrokes) {
  const times = [];
  field.focus();
  field.setSelectionRange(1, 1);
  for (let i = 0; i < keystrokes; i++) {
    await new Promise((done) => setTimeout(done, 50));
    const start = performance.now();
    document.execCommand(i % 2 ? "delete" : "insertText", false, " ");
    await new Promise((done) => setTimeout(done));
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}

export async function benchPage() {
  const { origin, stop } = await startSite();
  const browser = await chromium.launch(await chromiumOptions());
  const rows = {};
  try {
    const page = await browser.newPage();
    await page.goto(`${origin}/?s=${encodeToken(generate({ n: 500, k: 500 }))}`);
    await page.locator("#answer").waitFor();
    for (const [view, field] of [
      ["Text", "#input"],
      ["Table", "tbody input"],
    ]) {
      await page.getByRole("button", { name: view }).click();
      const times = await page.locator(field).first().evaluate(typeInto, KEYSTROKES);
      rows[view] = {
        median: round(percentile(times, 0.5), 1),
        "95th percentile": round(percentile(times, 0.95), 1),
      };
    }
  } finally {
    await browser.close();
    await stop();
  }
  console.log("Page, 500 states with their result shown: ms for a keystroke");
  console.table(rows);
}
