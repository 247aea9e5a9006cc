import { expect, test } from "vitest";
import { decodeToken } from "../../worker/core/campaign/share.ts";
import { expectSound, visit } from "../support/browser.ts";
import { cubicHours } from "../support/reference.js";

const EDITIONS = [
  ["/", "en"],
  ["/ja/", "ja"],
  ["/zh/", "zh-Hans"],
];
const PHONE = { viewport: { width: 360, height: 740 } };

test.each(EDITIONS)("%s is sound, and names its language and the others", async (root, tag) => {
  const { page, answer } = await visit(root, PHONE);
  await answer().toBe("5.500000000000000");
  await expectSound(page);
  expect(await page.getAttribute("html", "lang")).toBe(tag);
  for (const [other, otherTag] of EDITIONS)
    expect(await page.getAttribute(`link[hreflang="${otherTag}"]`, "href")).toBe(other);
});

test.each([
  ["/ja/", /3 行目：州 1 の B/, /不正解.*協力者が 0 人/],
  ["/zh/", /第 3 行：第 1 州的 B/, /答案错误.*0 名协作者/],
])("%s words faults and hints itself", async (root, fault, hint) => {
  const { page, textOf } = await visit(`${root}?s=103Hq6xQ02Bxcq63rx1Eb`);
  await page.fill("#output", "7");
  await page.press("#output", "Enter");
  await textOf(".verdict").toMatch(hint);
  await page.fill("#input", "1\n1\n7 3");
  await textOf("#reading").toMatch(fault);
  expect(await page.innerText("[name=shape]")).not.toMatch(/[a-z]/);
});

test("the browser's language is offered, and a switch keeps what is in hand", async () => {
  const { page, press, answer, contentOf } = await visit("/", { locale: "ja-JP" });
  await press("Sample 2");
  await answer().toBe("32.000000000000000");
  await page.fill("#input", "half typed");
  await page.getByRole("link", { name: "このページを日本語で読む" }).click();
  await page.waitForURL(/\/ja\/\?s=/);
  await answer().toBe("32.000000000000000");
  await contentOf().toBe("half typed");
  expect(await page.locator(".offer a:visible").count()).toBe(0);
});

test("the editorial is folded, reads without scripts, and its times are the textbook's", async () => {
  const { page, textOf } = await visit("/learn", { javaScriptEnabled: false });
  expect(await page.locator("details[open]").count()).toBe(0);
  const steps = await page.locator("details").all();
  expect(steps).toHaveLength(11);
  for (const step of steps) {
    await step.locator("summary").click();
    const campaign = decodeToken((await step.getByRole("link").getAttribute("href")).split("=")[1]);
    expect(await step.innerText()).toContain(`${Number(cubicHours(campaign).toFixed(4))}`);
    expect(await step.getByRole("img").isVisible()).toBe(true);
  }
  await textOf("#order p").toMatch(/takes 9 hours, and the other way round takes 11/);
  await textOf("#greedy p").toMatch(/at least 18 hours/);
  await textOf("#printing p").toMatch(/prints 10001\.8\./);
  expect(await page.locator("#prefix svg").getAttribute("aria-label")).toBe(
    "Recruit in states 1 and 3, then win the votes of states 2 and 5 with 3 speakers.",
  );
});
