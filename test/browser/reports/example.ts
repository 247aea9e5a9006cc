import { expect, test } from "vitest";
import { expectSound } from "../../support/browser.ts";
import { LONG, PATIENCE } from "../../support/judge-page.ts";
import { EXAMPLE } from "../../support/programs.ts";
import { translate } from "../../support/translator.ts";
import { judging } from "./tab.ts";

test("from the example to its cause, its line, its fix and full marks", LONG, async () => {
  const { page, press, score, advice, program, textOf, contentOf, marked, cursorLine } =
    await judging();
  await press("Load an example");
  await program().toBe(EXAMPLE);
  await press("Judge");
  expect(await score()).toBe(5);
  expect(await advice()).toEqual(["fix", 24, "order"]);
  await marked("fix").toEqual(["24"]);
  await textOf(".result").not.toContain("m <= k");
  await page.click("[data-fix-line]");
  await cursorLine().toBe("24");
  await page.click(".more summary");
  await textOf("[data-cause=collaborator-count]").toContain("at most K − 2 collaborators");
  await textOf(".result").toMatch(/Your program's plan: \d.*The best plan: \d/s);
  await press("Earlier programs");
  await textOf("[data-kept]").toContain("5 points, subtask 1");

  const input = await page.locator(".finding pre").first().innerText();
  await contentOf("#own-input").toBe(`${input}\n`);
  await press("Run");
  expect(await page.getAttribute("[data-run-verdict]", "data-run-verdict", PATIENCE)).toBe(
    "wrong-answer",
  );
  await page.fill("#own-input", "1 1 7 7");
  await press("Use the failing input");
  await press("Restore what you typed");
  await contentOf("#own-input").toBe("1 1 7 7");
  await press("Show the fix");
  await textOf(".diff ins").toContain("m <= k - 1;");
  await expectSound(page);

  // A translated page must not keep the old score on show.
  await page.evaluate(translate);
  await press("Apply and judge");
  await program().toBe(EXAMPLE.replace("m < k - 1", "m <= k - 1"));
  await page.locator("[data-score='100']").waitFor(PATIENCE);
  await textOf(".result .hours").toMatch(/^100\s\/ 100/);
  await textOf("[data-kept]").toMatch(/100 points, subtasks 1, 2, 3, 4, 5, 6, 7.*5 points/s);
  expect(await page.evaluate(() => document.activeElement.tagName)).not.toBe("BODY");
  await marked("fix").toEqual([]);
  await press("Undo");
  await program().toBe(EXAMPLE);
});
