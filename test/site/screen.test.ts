import { expect, test } from "vitest";
import { ORIGIN, visit } from "../support/browser.ts";
import { SAMPLE_3 } from "../support/campaigns.ts";
import { translate } from "../support/translator.ts";

const SOLVE = "**/api/v1/solve*";
const SAMPLE_1 = "?s=103Hq6xQ02Bxcq63rx1Eb";
const FAILING = { expectsFailedRequests: true };

test("Check and the copy buttons act on the campaign in the form, solved or not", async () => {
  const { page, press, answer, textOf, clipboard } = await visit(`/${SAMPLE_1}&collaborators=0).`);
  await textOf(".team").toContain("With 0 collaborators");
  await page.fill("#input", SAMPLE_3);
  await press("Copy link");
  await expect.poll(clipboard).toBe(`${ORIGIN}/?s=105Tb7XI05TOW3f07fcx2k37yypD`);
  await answer().toBe("11.500000000000000");

  await page.fill("#input", "1 1 7 7");
  await page.fill("#output", "7");
  await page.press("#output", "ControlOrMeta+Enter");
  await textOf(".verdict").toContain("Accepted");
  await answer().toBe("7.000000000000000");

  await page.fill("#collaborators", "9");
  await press("Copy as curl");
  await expect.poll(clipboard).toMatch(/^curl "[^&]+"$/);
  await page.fill("#input", "1 1 7");
  await press("Check");
  await textOf(".verdict").toBe("");
  expect(await page.locator("#input:focus").count()).toBe(1);
});

test("a failure shows no earlier answer, and Try again solves the edit and keeps the focus", async () => {
  const { page, press, answer, textOf } = await visit("/", FAILING);
  await answer().toBe("5.500000000000000");
  await page.route(SOLVE, (route) => route.fulfill({ json: { blocked: true } }), { times: 1 });
  await press("Sample 2");
  await textOf("[role=alert]").toContain("before it reached the solver");
  await answer().toBe("");
  expect(page.url()).toBe(`${ORIGIN}/`);
  await page.fill("#input", SAMPLE_3);
  await press("Try again");
  await answer().toBe("11.500000000000000");
  expect(await page.locator(".result:focus").count()).toBe(1);
});

test("a wait shows beside its button, and one plan is on show until another has come", async () => {
  const { page, press, answer, textOf, clipboard } = await visit(`/${SAMPLE_1}`, FAILING);
  await answer().toBe("5.500000000000000");
  const held = [];
  await page.route("**/api/v1/**", (route) => held.push(route));
  await page.fill("#collaborators", "0");
  await textOf(".team-size .wait").toContain("Waiting");
  await textOf(".readout").toContain("With 1 collaborator");
  await expect.poll(() => held.length).toBe(1);
  await held[0].abort();
  await textOf("[role=alert]").toContain("No answer came");
  await textOf(".readout").toContain("With 1 collaborator");
  await press("Copy link");
  await expect.poll(clipboard).toBe(`${ORIGIN}/${SAMPLE_1}`);

  for (const [name, place] of [
    ["Check", ".check"],
    ["Solve", ".campaign form:has(#input)"],
    ["Sample 2", ".examples"],
    ["Random case", ".random"],
  ]) {
    await press(name);
    await textOf(`${place} .wait`).toContain("Waiting");
  }
});

test("a translated page shows what an untranslated one does, and keeps what has not changed", async () => {
  const visits = [await visit(), await visit()];
  const [plain, translated] = visits;
  for (const [act, landmark, words] of [
    [() => {}, "#answer", "5.5"],
    [({ press }) => press("Sample 4"), "#answer", "62.16"],
    [({ page }) => page.fill("#collaborators", "0"), ".team", "With 0"],
    [({ press }) => press("Sample 2"), "#answer", "32.0"],
    [({ page }) => page.fill("#input", "2 1 7 3 x 1"), "#reading", "Line 1"],
  ]) {
    for (const each of visits) {
      await act(each);
      await each.textOf(landmark).toContain(words);
    }
    await translated.textOf("#app").toBe(await plain.page.innerText("#app"));
    await translated.page.evaluate(translate);
  }
  await translated.page.fill("#input", "1 1 1 1");
  await translated.textOf("#reading").toContain("1 state,");
  await translated.textOf("#campaign > font").toBe("Campaign");
});

test("typing outlives the back/forward cache, and the output a reload", async () => {
  const { page, press, answer, contentOf } = await visit(`/${SAMPLE_1}`);
  await answer().toBe("5.500000000000000");
  await page.getByRole("link", { name: "Solve", exact: true }).click();
  await page.waitForURL(`${ORIGIN}/`);
  await page.fill("#output", "12.5");
  await page.fill("#input", "half typed");
  await page.goBack({ waitUntil: "commit" });
  // A page that comes out of the cache cannot be reloaded until it is active again.
  await expect.poll(() => page.evaluate(() => document.visibilityState)).toBe("visible");
  await page.reload();
  await press("Restore what you typed");
  await contentOf().toBe("half typed");
  await contentOf("#output").toBe("12.5");
});

test("typing goes on where it was when a slow script arrives", async () => {
  const { page, textOf, contentOf } = await visit("/learn");
  const held = Promise.withResolvers();
  await page.route("**/assets/solve-*.js", held.resolve);
  await page.goto(`/${SAMPLE_1}`, { waitUntil: "commit" });
  await page.fill("#input", "1 1 7");
  await page.keyboard.press("ArrowLeft");
  await (await held.promise).continue();
  await textOf("#reading").toContain("Line 1");
  await page.keyboard.type("5 ");
  await contentOf().toBe("1 1 5 7");
});

test("a double click removes one state, which can come back", async () => {
  const { page, press, button, textOf, contentOf } = await visit("/?input=3+1+1+5+2+3+4+5");
  await press("Table");
  await button("Remove state 1").dblclick();
  await textOf("#reading").toContain("2 states");
  await page.reload();
  await press("Restore what you typed");
  await contentOf('[aria-label="A of state 1"]').toBe("1");
  await textOf("#reading").toContain("3 states");
});

test("the input and a team's solution are saved, and open again", async () => {
  const { page, press, answer, textOf, contentOf } = await visit(`/${SAMPLE_1}&collaborators=0`);
  await textOf(".team").toContain("With 0");
  const files = [];
  for (const name of ["Save the input", "Download JSON"])
    files.push((await Promise.all([page.waitForEvent("download"), press(name)]))[0]);
  expect(files[1].suggestedFilename()).toBe("solution-with-0-collaborators.json");
  for (const file of files) {
    await press("Sample 2");
    await answer().toBe("32.000000000000000");
    await page.setInputFiles("[type=file]", await file.path());
    await answer().toBe("5.500000000000000");
  }
  await press("Sample 3");
  const buffer = Buffer.from("PK\x03\x04");
  await page.setInputFiles("[type=file]", { name: "a.xlsx", mimeType: "", buffer });
  await textOf("[role=alert]").toContain("binary file");
  await contentOf().toBe(SAMPLE_3);
});
