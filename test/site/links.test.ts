import { expect, test } from "vitest";
import { encodeToken } from "../../worker/core/campaign/share.ts";
import { generate, solve, write } from "../../worker/core/index.ts";
import { ORIGIN, visit } from "../support/browser.ts";
import { SAMPLE_3 } from "../support/campaigns.ts";

test("the address bar holds a link that opens solved for someone else", async () => {
  const campaign = generate();
  const { page, paste, press, answer, clipboard } = await visit();
  await paste(write(campaign));
  await press("Solve");
  await answer().toBe(solve(campaign).answer);
  await page.waitForURL(`${ORIGIN}/?s=${encodeToken(campaign)}`);
  await press("Copy link");
  await expect.poll(clipboard).toBe(page.url());
  await press("Copy answer");
  await expect.poll(clipboard).toBe(solve(campaign).answer);
  await press("Copy as curl");
  await expect.poll(clipboard).toBe(`curl "${ORIGIN}/api/v1/solve?s=${encodeToken(campaign)}"`);

  const friend = await visit(page.url());
  await friend.answer().toBe(solve(campaign).answer);
  await friend.contentOf().toBe(write(campaign));
});

test("Back and Forward walk the solves", async () => {
  const { page, press, answer, contentOf } = await visit();
  await press("Sample 3");
  await answer().toBe("11.500000000000000");
  await press("Sample 2");
  await answer().toBe("32.000000000000000");
  await page.goBack();
  await answer().toBe("11.500000000000000");
  await contentOf().toBe(SAMPLE_3);
  await page.goBack();
  await answer().toBe("5.500000000000000");
  await page.goForward();
  await answer().toBe("11.500000000000000");
  await page.goForward();
  await answer().toBe("32.000000000000000");
});

test("a link typed by hand becomes a share link", async () => {
  const { page, answer } = await visit("/?input=3+3+1+5+2+3+4+5");
  await answer().toBe("5.500000000000000");
  await page.waitForURL(`${ORIGIN}/?s=103Hq6xQ02Bxcq63rx1Eb`);
});

test("a damaged link says so, and solves nothing", async () => {
  const { answer, textOf } = await visit("/?s=103Hq6xQ02Bxcq63rx1E");
  await textOf("[role=alert]").toContain("damaged");
  await answer().toBe("");
});

test("without JavaScript the form posts and gets its answer", async () => {
  const { page, press, textOf } = await visit("/", { javaScriptEnabled: false });
  await page.fill("#input", SAMPLE_3);
  await press("Solve");
  await textOf("body").toContain("11.500000000000000");
});

test("without JavaScript bad input is explained in plain text", async () => {
  const options = { javaScriptEnabled: false, expectsFailedRequests: true };
  const { page, press, textOf } = await visit("/", options);
  await page.fill("#input", "1\n1\n7 3");
  await press("Solve");
  await textOf("body").toMatch(/^Error 400.*\n\nline 3, column 3: B of state 1 must be/);
});

test("without JavaScript a link to one team's plan names the team, and the least time", async () => {
  const { page, press, textOf } = await visit("/", { javaScriptEnabled: false });
  await page.fill("#link", `${ORIGIN}/?s=103Hq6xQ02Bxcq63rx1Eb&collaborators=0`);
  await press("Answer the link");
  await textOf("body").toMatch(/^With 0 collaborators.*: 7\.0+\nThe least time.*: 5\.50/);
});

test("without JavaScript a share link is owned up to, and answered", async () => {
  const { page, press, textOf } = await visit("/?s=105Tb7XI05TOW3f07fcx2k37yypD", {
    javaScriptEnabled: false,
  });
  expect(await page.innerText("[for=link]")).toContain("not the link's campaign");
  await page.fill("#link", page.url());
  await press("Answer the link");
  await textOf("body").toContain("11.500000000000000");
});
