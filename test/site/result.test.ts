import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../worker/core/campaign/examples.ts";
import { generate, parse, solve, write } from "../../worker/core/index.ts";
import { visit } from "../support/browser.ts";
import { EXAMPLE_HOURS } from "../support/campaigns.ts";

test("the first screen solves with one click, and each example with one more", async () => {
  const { page, press, button, answer, textOf } = await visit("/", {
    viewport: { width: 360, height: 740 },
  });
  expect((await button("Solve").boundingBox()).y).toBeLessThan(700);
  await press("Solve");
  await answer().toBe("5.500000000000000");
  await textOf(".hours").toMatch(/5\.5\s+hours\s+exactly 11\/2/);
  await textOf(".strategy").toBe(
    "Recruit in state 2, then win the votes of states 1 and 3 with 2 speakers.",
  );
  await textOf(".subtasks b").toBe("3\n4\n5\n6\n7");
  await expect.poll(async () => (await page.locator(".hours").boundingBox()).y).toBeLessThan(300);

  for (const [i, { name, campaign }] of EXAMPLES.entries()) {
    await press(name);
    await answer().toBe(solve(campaign).answer);
    expect(Number(await page.innerText("#answer"))).toBeCloseTo(EXAMPLE_HOURS[i], 9);
    expect(await page.locator(".steps tbody tr").count()).toBe(campaign.k);
  }
});

test("the pictures give their values to the pointer and to touch", async () => {
  const { page, press, textOf } = await visit("/", { hasTouch: true });
  await press("Greedy trap");
  const [timeline, curve] = [0, 1].map((index) => page.getByRole("slider").nth(index));
  await textOf(".readout").toMatch(
    /Step 1 of 3, hour 0 to 10: state 2.*\nWith 1 collaborator: 17 hours, the best/,
  );
  const { width } = await timeline.boundingBox();
  await timeline.hover({ position: { x: width - 30, y: 100 } });
  await textOf(".readout").toContain("Step 3 of 3, hour 11 to 17: state 3");
  await curve.tap({ position: { x: 70, y: 100 } });
  await textOf(".readout").toContain("With 0 collaborators: 24 hours, 7 more than the best");
});

test("the keyboard alone edits, solves, reads the pictures and checks", async () => {
  const { page, answer, textOf } = await visit();
  async function tabTo(selector) {
    for (let presses = 0; presses < 40; presses++) {
      await page.keyboard.press("Tab");
      if (await page.locator(`${selector}:focus`).count()) return;
    }
    throw new Error(`Tab does not reach ${selector}`);
  }
  await tabTo("#input");
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("2 2 2 9 10 10");
  await page.keyboard.press("ControlOrMeta+Enter");
  await answer().toBe("11.000000000000000");
  await tabTo("#output");
  await page.keyboard.type("12\n");
  await textOf(".verdict").toMatch(/Wrong answer.*1 higher.*greedy/);
  await tabTo("[role=slider]");
  await page.keyboard.press("ArrowRight");
  await textOf(".readout").toContain("Step 2 of 2");
  await tabTo(".steps");
});

test("a verdict goes when the output or the campaign changes", async () => {
  const { page, press, textOf } = await visit("/?input=1+1+100+-1");
  for (const [output, verdict] of [
    ["100.01", "Accepted"],
    ["1e2", "Format error"],
  ]) {
    await page.fill("#output", output);
    await textOf(".verdict").toBe("");
    await press("Check");
    await textOf(".verdict").toContain(verdict);
  }
  await press("Sample 1");
  await textOf(".verdict").toBe("");
});

test("the steps download as CSV and as JSON", async () => {
  const { page, press } = await visit("/?input=3+3+1+5+2+3+4+5");
  async function download(name) {
    const [file] = await Promise.all([page.waitForEvent("download"), press(name)]);
    return readFileSync(await file.path(), "utf8");
  }
  expect(await download("Download CSV")).toBe(
    "state,gain,speakers,start,end\r\n2,collaborator,1,0,3\r\n1,vote,2,3,3.5\r\n3,vote,2,3.5,5.5\r\n",
  );
  expect(JSON.parse(await download("Download JSON"))).toMatchObject(solve(EXAMPLES[0].campaign));
});

test("a random case is solved and can be made again; an impossible one is refused", async () => {
  const { page, press, answer, textOf } = await visit("/", { expectsFailedRequests: true });
  await page.selectOption("[name=subtask]", "6");
  await page.selectOption("[name=shape]", "greedy-trap");
  await press("Random case");
  const seed = Number(/--seed (\d+)/.exec(await page.innerText(".random code"))[1]);
  const text = await page.inputValue("#input");
  expect(text).toBe(write(generate({ subtask: 6, shape: "greedy-trap", seed })));
  await answer().toBe(solve(parse(text)).answer);

  await page.selectOption("[name=subtask]", "1");
  await press("Random case");
  await textOf(".random [role=alert]").toContain("cannot be made in subtask 1");
  expect(await page.locator(".random [role=alert] ~ button, .notice button").count()).toBe(0);
});

test("a team size is chosen by pointer, keys or typing, and lives in the link", async () => {
  const { page, press, textOf, contentOf } = await visit("/?input=3+3+2+9+10+10+12+-1");
  await contentOf().toBe("3\n3\n2 9\n10 10\n12 -1\n");
  const curve = page.getByRole("slider").nth(1);
  await curve.click({ position: { x: 70, y: 100 } });
  await textOf(".team").toContain("With 0 collaborators: 24 hours, 7 more than the best");
  await curve.press("End");
  await textOf(".team").toContain("Recruit in states 1 and 2");
  await textOf(".steps [data-gain=collaborator] th").toBe("1\n2");
  await page.fill("#collaborators", "3");
  await textOf("[role=alert]").toContain("0 to 2 collaborators");
  await page.fill("#collaborators", "0");
  await page.waitForURL(/collaborators=0$/);
  await textOf(".team").toContain("Recruit nobody");

  const friend = await visit(page.url());
  await friend.textOf(".team").toContain("Recruit nobody");
  await friend.answer().toBe("17.000000000000000");
  await press("Back to the best plan");
  await textOf(".team").toBe("");
  await expect.poll(() => page.url()).not.toContain("collaborators");
});

test("the steps fit a narrow phone", async () => {
  const text = write(generate({ shape: "precision-trap", n: 500, k: 500 }));
  const { page, textOf } = await visit(`/?input=${encodeURIComponent(text)}`, {
    viewport: { width: 320, height: 640 },
  });
  await textOf(".readout").toContain("of 500");
  expect(await page.locator(".steps").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});
