// One visit with real compiles, as the compiler takes a while to start. test/browser has the rest.
import { expect, test } from "vitest";
import { expectSound } from "../support/browser.ts";
import { judging, LONG, PATIENCE } from "../support/judge-page.ts";
import { EXAMPLE } from "../support/programs.ts";

test("from the example to its line, its fix and full marks", LONG, async () => {
  const { page, press, score, fixLine, program, marked, cursorLine, textOf, contentOf } =
    await judging();
  await press("Load an example");
  await program().toBe(EXAMPLE);
  await press("Judge");
  expect(await score()).toBe(5);
  await textOf("[data-cause=collaborator-count]").toContain("at most K − 2 collaborators");
  await textOf(".result").toMatch(/Your program's plan: \d.*The best plan: \d/s);

  const input = await page.locator(".finding pre").first().innerText();
  await contentOf("#own-input").toBe(`${input}\n`);
  await press("Run");
  expect(await page.getAttribute("[data-run-verdict]", "data-run-verdict", PATIENCE)).toBe(
    "wrong-answer",
  );

  expect(await fixLine()).toBe(24);
  await marked("fix").toEqual(["24"]);
  await textOf(".fix").not.toContain("m < k");
  await page.click("[data-fix-line]");
  await cursorLine().toBe("24");
  await press("Show the fix");
  await textOf(".diff ins").toContain("m <= k - 1;");
  await expectSound(page);

  await press("Apply and judge");
  await program().toBe(EXAMPLE.replace("m < k - 1", "m <= k - 1"));
  expect(await score()).toBe(100);
  await marked("fix").toEqual([]);
  await press("Undo");
  await program().toBe(EXAMPLE);
});
