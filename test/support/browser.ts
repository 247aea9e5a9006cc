import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, expect, inject, onTestFinished } from "vitest";
import { newAddress } from "./limiter.ts";

export const ORIGIN = inject("origin");

const browser = await chromium.launch({
  ...inject("chromium"),
  // Only tabs of one process share their WebAssembly.
  args: [...(inject("chromium").args ?? []), "--process-per-site"],
  // Users have it on.
  ignoreDefaultArgs: ["--disable-back-forward-cache"],
});
afterAll(() => browser.close());

/** A browser's profile that has never seen the site. */
export async function newVisitor(options = {}) {
  const address = newAddress();
  const context = await browser.newContext({
    baseURL: ORIGIN,
    extraHTTPHeaders: { "CF-Connecting-IP": address },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  // The test's own limit ends a wait that is in vain.
  context.setDefaultTimeout(150_000);
  return { address, context };
}

/** Opens the site as a new visitor. */
export async function visit(path = "/", { expectsFailedRequests = false, ...options } = {}) {
  const { address, context } = await newVisitor(options);
  const tab = tabOf(await context.newPage(), path, expectsFailedRequests);
  onTestFinished(() => context.close());
  return { ...(await tab), address };
}

/**
 * Takes a tab to a path. The test fails if the page logs an error, other than the failed requests
 * that it expects, or asks another origin for anything.
 */
export async function tabOf(page, path, expectsFailedRequests = false) {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => {
    const isExpected =
      expectsFailedRequests && message.text().startsWith("Failed to load resource");
    if (message.type() === "error" && !isExpected) errors.push(message.text());
  });
  page.on("request", (request) => {
    if (new URL(request.url()).origin !== ORIGIN) errors.push(request.url());
  });
  onTestFinished(() => expect(errors).toEqual([]));
  await page.goto(path);

  const button = (name) => page.getByRole("button", { name, exact: true });
  const textOf = (selector) =>
    expect.poll(() =>
      page
        .locator(selector)
        .allInnerTexts()
        .then((all) => all.join("\n")),
    );
  return {
    page,
    button,
    textOf,
    press: (name) => button(name).click(),
    /** `fill` types line by line, and the browser lays the page out after each. */
    paste: async (text) => {
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      for (const key of ["a", "v"]) await page.press("#input", `ControlOrMeta+${key}`);
    },
    answer: () => textOf("#answer"),
    contentOf: (selector = "#input") => expect.poll(() => page.inputValue(selector)),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
  };
}

/** No accessibility violation, and no sideways scroll. */
export async function expectSound(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  // Describing what passed, and sending it here, would take longer than the checks.
  const violations = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ["violations"] })).violations,
  );
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}
