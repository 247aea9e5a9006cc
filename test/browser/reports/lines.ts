// What the judge page tells of a program that no small change mends.
import { expect, test } from "vitest";
import { BOTTLENECKS } from "../../corpus/bottlenecks.js";
import { expectSound } from "../../support/browser.ts";
import { LONG, PATIENCE } from "../../support/judge-page.ts";
import { cubicWith, GREEDY, PAYS_TWICE } from "../../support/programs.ts";
import { judging } from "./tab.ts";

const PHONE = { viewport: { width: 360, height: 740 } };
const named = (name) => BOTTLENECKS.find((each) => each.name === name);

test("a bill's items mark their lines, and a broken rule is named", LONG, async () => {
  const { page, judge, advice, marked, textOf } = await judging(PHONE);
  await judge(GREEDY);
  const items = page.locator("[data-bill-line]");
  await items.first().waitFor(PATIENCE);
  await page.click(".more summary");
  await textOf("[data-bill]").toMatch(/is B. \(line 21\) \+ A.\/2 \(line 20\)/);
  await items.first().hover();
  await marked("item").toEqual(["21"]);
  await items.last().focus();
  await marked("item").toEqual(["20"]);
  await textOf(".at-fault").toBe("");
  await expectSound(page);

  await page.click("[data-advice] a");
  await expect.poll(() => page.context().pages().at(-1).url()).toMatch(/\/learn#greedy$/);

  await judge(PAYS_TWICE);
  await advice();
  await page.click(".more summary");
  await textOf("[data-bill=paid-twice]").toContain("is paid for");
  await textOf("button.at-fault").toContain("✕");
  await expectSound(page);
});

test("a program that meets a limit is shown its line, and not its input", LONG, async () => {
  const { page, judge, advice, cursorLine, textOf } = await judging();
  for (const name of [
    "a global cube",
    "a history that is kept",
    "a counter that is not stepped",
    "the quartic DP",
  ]) {
    const { source, kind, line } = named(name);
    await judge(source);
    const pointer = page.locator(`[data-bottleneck=${kind}] [data-bottleneck-line]`);
    expect(await pointer.getAttribute("data-bottleneck-line", PATIENCE), name).toBe(`${line}`);
    await advice();
    await page.click(".more summary");
    await pointer.click();
    await cursorLine().toBe(`${line}`);
  }
  await textOf(".result").toMatch(/right up to N = 100.*How the time grows/s);
  const verdictIn = (row) => page.getAttribute(`tbody tr:${row}`, "data-verdict");
  expect([await verdictIn("nth-child(5)"), await verdictIn("last-child")]).toEqual([
    "accepted",
    "time-out",
  ]);
  await textOf(".finding").not.toContain("Best plan");
  await expectSound(page);

  // The last program's large input must not hide this one's small failure.
  await judge(GREEDY);
  await textOf(".finding .outputs").toMatch(/Input\s+[23]\n\d\n/);
  await textOf(".result").not.toMatch(/only when N >/);
});

test("an error is marked when typing pauses, and nothing is judged", LONG, async () => {
  const { page, open, marked } = await judging();
  await open(cubicWith(["cin >> n >> k;", "cin >> n >> k"]));
  await page.locator(".cm-gutterElement.marked-fault").waitFor(PATIENCE);
  await marked("fault").toEqual(["6"]);
  expect(await page.locator("[data-score]").count()).toBe(0);
  await open(cubicWith());
  await marked("fault").toEqual([]);
});
