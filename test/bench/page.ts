import { chromium } from "playwright-core";
import { encodeToken } from "../../worker/core/campaign/share.ts";
import { generate } from "../../worker/core/index.ts";
import { chromiumOptions } from "../support/chromium.ts";
import { startSite } from "../support/site.ts";
import { percentile, round } from "./statistics.ts";

const KEYSTROKES = 60;
const FIELDS = { Text: "#input", Table: "tbody input" };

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

async function withBrowser(use) {
  const { origin, stop } = await startSite();
  const browser = await chromium.launch(await chromiumOptions());
  try {
    await use(browser, origin);
  } finally {
    await browser.close();
    await stop();
  }
}

export async function benchPage() {
  const rows = {};
  await withBrowser(async (browser, origin) => {
    for (const n of [3, 500]) {
      const page = await browser.newPage();
      await page.goto(`${origin}/?s=${encodeToken(generate({ n, k: n }))}`);
      await page.locator("#answer").waitFor();
      for (const [view, field] of Object.entries(FIELDS)) {
        await page.getByRole("button", { name: view }).click();
        const times = await page.locator(field).first().evaluate(typeInto, KEYSTROKES);
        const ms = (share) => round(percentile(times, share), 1);
        rows[`${view}, ${n} states`] = { median: ms(0.5), "95th percentile": ms(0.95) };
      }
    }
  });
  console.log("Page, with the result shown: ms for a keystroke");
  console.table(rows);
}
