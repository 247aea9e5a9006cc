import { expect, test } from "vitest";
import { expectSound, visit } from "../support/browser.ts";

const EDITIONS = [
  ["/", "en"],
  ["/ja/", "ja"],
  ["/zh/", "zh-Hans"],
];
const PHONE = { viewport: { width: 360, height: 740 } };

test.each(EDITIONS)(
  "the judge and the editorial of %s are sound, and name their language and the others",
  async (root, tag) => {
    const { page } = await visit(root, PHONE);
    for (const [path, landmark] of [
      ["judge", "#source"],
      ["learn", "details"],
    ]) {
      await page.goto(root + path);
      await page.locator(landmark).first().waitFor();
      for (const step of await page.locator("summary").all()) await step.click();
      await expectSound(page);
      expect(await page.getAttribute("html", "lang")).toBe(tag);
      for (const [other, otherTag] of EDITIONS) {
        expect(await page.getAttribute(`link[hreflang="${otherTag}"]`, "href")).toBe(other + path);
      }
    }
  },
);

test("/learn keeps its open step over Back and a change of language", async () => {
  const { page } = await visit("/learn");
  const open = () =>
    expect.poll(() =>
      page.locator("details[open]").evaluateAll((steps) => steps.map(({ id }) => id)),
    );
  await page.click("#greedy summary");
  await page.click("#greedy a");
  await page.goBack({ waitUntil: "commit" });
  await open().toEqual(["greedy"]);
  await page.getByRole("link", { name: "日本語", exact: true }).click();
  await page.waitForURL("/ja/learn");
  await open().toEqual(["greedy"]);
});

test.each(EDITIONS)("a missing page under %s speaks its language", async (root, tag) => {
  const { page } = await visit(`${root}nothing`, { expectsFailedRequests: true });
  expect([await page.getAttribute("html", "lang"), await page.innerText(".eyebrow")]).toEqual([
    tag,
    "404",
  ]);
});
