import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { expect, inject, onTestFinished, test } from "vitest";
import { ORIGIN } from "../support/browser.ts";

/**
 * The site behind a domain that lets browsers keep everything for four hours. At first it serves
 * an earlier release, in which each script and style has another hash.
 */
async function siteWithRelease() {
  const site = { isReleased: false };
  const HASHED = /-(?=[\da-f]{16}\.(?:js|css))/g;
  const proxy = createServer(async ({ url }, response) => {
    const real = await fetch(ORIGIN + (site.isReleased ? url : url.replace("-old-", "-")));
    const headers = { ...Object.fromEntries(real.headers), "cache-control": "max-age=14400" };
    for (const name of ["content-encoding", "content-length", "transfer-encoding", "etag"])
      delete headers[name];
    const body = Buffer.from(await real.arrayBuffer());
    const isOld = !site.isReleased && /html|javascript/.test(headers["content-type"]);
    response.writeHead(real.status, headers).end(isOld ? `${body}`.replace(HASHED, "-old-") : body);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => proxy.close().closeAllConnections());
  return Object.assign(site, { origin: `http://127.0.0.1:${proxy.address().port}` });
}

test.each(["open", "cached"])("a page that is %s across a release goes on", async (kind) => {
  const site = await siteWithRelease();
  const browser = await chromium.launch(inject("chromium"));
  onTestFinished(() => browser.close());
  const context = await browser.newContext();
  let page = await context.newPage();
  await page.goto(`${site.origin}/judge`);
  await page.locator("#source").waitFor();
  site.isReleased = true;
  if (kind === "cached") {
    page = await context.newPage();
    await page.goto(`${site.origin}/judge`);
  }
  const script = () => page.getAttribute("script[src]", "src").catch(() => "");
  expect(await script()).toContain("-old-");

  await page.fill("#source", "int main() { oops }");
  await page.getByRole("button", { name: "Judge", exact: true }).click();
  await expect.poll(script, { timeout: 30_000 }).toMatch(/judge-[\da-f]{16}\.js/);
  expect(await page.innerText("#source")).toBe("int main() { oops }");
  await page.getByRole("button", { name: "Judge", exact: true }).click();
  await page.locator("[data-score]").waitFor({ timeout: 120_000 });
  expect(await page.getAttribute("[data-score]", "data-score")).toBe("0");
});
