// One visit with a real compile, as the compiler takes a while to start. test/browser has the rest.
import { expect, test } from "vitest";
import { expectSound } from "../support/browser.ts";
import { judging, LONG, PATIENCE } from "../support/judge-page.ts";
import { EXAMPLE } from "../support/programs.ts";

test("the example gets its score and cause, and runs on its failing input", LONG, async () => {
  const { page, press, score, program, textOf, contentOf } = await judging();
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
  await expectSound(page);
});
