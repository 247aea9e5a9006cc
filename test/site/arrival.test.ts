import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { visit } from "../support/browser.ts";
import { SAMPLE_3 } from "../support/campaigns.ts";

const TOKEN = "105Tb7XI05TOW3f07fcx2k37yypD";
const ANSWER = "11.500000000000000";
const PHONE = { viewport: { width: 390, height: 720 } };
const isOnScreen = (page, selector) =>
  expect.poll(async () => {
    const box = await page.locator(selector).boundingBox();
    return (await page.isVisible(selector)) && box.y >= 0 && box.y + box.height <= 720;
  });

/** Preact runs effects in a task after the next frame. */
const afterEffects = (page) =>
  page.evaluate(async () => {
    for (const next of [requestAnimationFrame, setTimeout, requestAnimationFrame])
      await new Promise((resolve) => next(resolve));
  });

test.each([
  ["/", false],
  ["/ja/", false],
  ["/zh/", true],
  ["/", true],
])("%s without its script shows no campaign, and says why at once", async (root, isBlocked) => {
  const options = { ...PHONE, javaScriptEnabled: isBlocked, expectsFailedRequests: true };
  const { page, contentOf } = await visit("/notices.txt", options);
  await page.route("**/*.js", (route) => route.abort());
  await page.goto(`${root}?s=${TOKEN}`);
  await isOnScreen(page, "[for=link]").toBe(true);
  await contentOf().toBe("");
});

test.each([
  `?s%3D${TOKEN}%26collaborators%3D0`,
  `?s%253D${TOKEN}%2526collaborators%253D0`,
  `?s=${TOKEN}?collaborators=0`,
  `?utm_source=x&amp;amp;s=${TOKEN}&collaborators=0。2人で`,
])("%s opens its campaign and its team", async (query) => {
  const { answer, textOf } = await visit(`/${query}`);
  await answer().toBe(ANSWER);
  await textOf(".team").toContain("With 0");
});

test.each([`?S=${TOKEN}`, `?${TOKEN}`, `#s=${TOKEN}`, `?s=3D${TOKEN}`, "?collaborators=1"])(
  "%s says that it is damaged, and shows no other campaign",
  async (query) => {
    const { page, answer, contentOf } = await visit(`/${query}`, PHONE);
    await isOnScreen(page, "[role=alert]").toBe(true);
    await contentOf().toBe("");
    await answer().toBe("");
  },
);

test("a link that is pasted while the script is on its way is solved", async () => {
  const { page, answer } = await visit("/notices.txt");
  const held = Promise.withResolvers();
  await page.route("**/*.js", held.resolve);
  await page.goto("/", { waitUntil: "commit" });
  await page.fill("#link", `https://a.example/?s=${TOKEN}`);
  await (await held.promise).continue();
  await answer().toBe(ANSWER);
});

test("a count of two digits can be typed after an edit", async () => {
  const { page, press, answer, textOf } = await visit();
  await press("Sample 5");
  await answer().toContain("644.2");
  await page.fill("#input", (await page.inputValue("#input")).replace("106", "105"));
  await page.click("#collaborators");
  await page.keyboard.type("1");
  await textOf(".team").toContain("With 1 ");
  await page.keyboard.type("2");
  await textOf(".team").toContain("With 12 ");
});

test("on a phone, a reload after an edit stays at the form", async () => {
  const { page, answer, contentOf } = await visit(`/?s=${TOKEN}`, PHONE);
  await answer().toBe(ANSWER);
  await page.fill("#input", "1 1 7 7");
  await page.addInitScript(() => {
    Element.prototype.scrollIntoView = () => console.error("It scrolled.");
  });
  await page.reload();
  await answer().toBe(ANSWER);
  await afterEffects(page);
  await contentOf().toBe("1 1 7 7");
});

test("a link that is opened again shows its own campaign, and the edit can come back", async () => {
  const { page, press, answer, contentOf } = await visit(`/?s=${TOKEN}`);
  await answer().toBe(ANSWER);
  await page.fill("#input", "1 1 7 7");
  await page.goto(`/?s=${TOKEN}`);
  await contentOf().toBe(SAMPLE_3);
  await press("Restore what you typed");
  await contentOf().toBe("1 1 7 7");
});

test("Copy answer and the downloads give the form's campaign, and a plan is no input", async () => {
  const { page, press, answer, clipboard, textOf, contentOf } = await visit();
  const saved = async (name) =>
    (await Promise.all([page.waitForEvent("download"), press(name)]))[0].path();
  await answer().toBe("5.500000000000000");
  await page.fill("#input", SAMPLE_3);
  await press("Copy answer");
  await expect.poll(clipboard).toBe(ANSWER);
  await page.fill("#input", "1 1 7 7");
  expect(JSON.parse(readFileSync(await saved("Download JSON"), "utf8")).hours).toBe(7);
  await page.fill("#input", "1 1 9 9");
  const plan = await saved("Download CSV");
  expect(readFileSync(plan, "utf8")).toBe("state,gain,speakers,start,end\r\n1,vote,1,0,9\r\n");
  await page.setInputFiles("[type=file]", plan);
  await textOf("[role=alert]").toContain("table of a plan");
  await contentOf().toBe("1 1 9 9");
});

test.each(["3\n3\n1 5\n2 3", "9\n3\n1 5\n2 3", "9 3\n1 5\n2 3", "3\t\n3\t\n1\t5\n2\t3"])(
  "the cut input %j is not pasted into the table as states",
  async (text) => {
    const { page, press, textOf } = await visit();
    await press("Table");
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await page.press('[aria-label="A of state 1"]', "ControlOrMeta+v");
    await textOf("[role=alert]").toContain("may start with N and K");
  },
);

test("on a phone, a slow reply leaves the box in view of someone who types on", async () => {
  const { page, press, answer } = await visit("/", PHONE);
  await answer().toBe("5.500000000000000");
  const held = Promise.withResolvers();
  await page.route("**/api/v1/solve*", held.resolve, { times: 1 });
  await page.fill("#input", SAMPLE_3);
  await press("Solve");
  await page.click("#input");
  await page.keyboard.type(" ");
  const scrolled = () => page.evaluate(() => scrollY);
  const before = await scrolled();
  await (await held.promise).continue();
  await answer().toBe(ANSWER);
  await afterEffects(page);
  expect(await scrolled()).toBe(before);
  await press("Sample 2");
  await expect.poll(scrolled).toBeGreaterThan(before + 200);
});
