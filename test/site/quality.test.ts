import { execSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { expect, test } from "vitest";
import { generate, write } from "../../worker/core/index.ts";
import { ORIGIN, visit } from "../support/browser.ts";
import { scratchFolder } from "../support/command.ts";

const { folder } = scratchFolder();

async function expectSound(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}

test.each([
  ["light", 1360],
  ["dark", 360],
])(
  "%s at %i px: no axe violation and no sideways scroll, in any state",
  async (colorScheme, width) => {
    const options = { colorScheme, viewport: { width, height: 800 }, expectsFailedRequests: true };
    const { page, press, textOf } = await visit("/", options);
    await expectSound(page);
    await press("Sample 4");
    await page.fill("#output", "62.17");
    await press("Check");
    await textOf(".verdict").toContain("Accepted");
    await expectSound(page);
    await page.fill("#input", "2 3\n1 5\n7 x");
    await expectSound(page);
    await press("Table");
    await expectSound(page);
    await press("Text");
    await page.fill("#input", write(generate({ n: 500, k: 60 })));
    await press("Solve");
    await textOf(".readout").toContain("of 60");
    await expectSound(page);
    expect((await page.goto("/no-such-page")).status()).toBe(404);
    await expectSound(page);
  },
);

test("the whole site is at most 60 kB gzipped, and holds no solver", () => {
  const files = readdirSync("site/dist").map((name) => readFileSync(`site/dist/${name}`));
  expect(files.reduce((size, file) => size + gzipSync(file).length, 0)).toBeLessThanOrEqual(60_000);
  expect(readFileSync("site/dist/app.js", "utf8")).not.toContain("maxCollaborators");
});

test("the page has a strict policy, an icon and a preview", async () => {
  const reply = await fetch(ORIGIN);
  expect(reply.headers.get("Content-Security-Policy")).toMatch(
    /^default-src 'none'; script-src 'self';/,
  );
  expect(reply.headers.get("Content-Security-Policy")).not.toContain("unsafe");
  expect(await reply.text()).toMatch(/og:title.*og:description/s);
  expect((await fetch(`${ORIGIN}/favicon.svg`)).headers.get("Content-Type")).toContain("svg");
});

test("the page's curl examples work", async () => {
  const { page } = await visit();
  const commands = await page.locator(".api dd").allInnerTexts();
  const outputs = commands.map((command) =>
    execSync(command, { cwd: folder, stdio: "pipe" }).toString(),
  );
  expect(outputs).toEqual([
    "5.500000000000000\n",
    "",
    expect.stringContaining('"plan"'),
    expect.stringContaining('"accepted"'),
  ]);
});
