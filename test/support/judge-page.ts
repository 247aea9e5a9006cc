import { expect } from "vitest";
import { visit } from "./browser.ts";

export const PATIENCE = { timeout: 150_000 };
export const LONG = { timeout: 1_200_000 };

/** The editor draws only the lines in view, so its text is read from what the tab keeps. */
export const programIn = (page) =>
  expect.poll(() => page.evaluate(() => JSON.parse(sessionStorage.getItem("program-1"))?.source));

/** A visitor to the judge page. */
export async function judging(options, path = "/judge") {
  const visitor = await visit(path, options);
  const { page, press } = visitor;
  const numberIn = async (name) => Number(await page.getAttribute(`[${name}]`, name, PATIENCE));
  const score = () => numberIn("data-score");
  const open = async (source) => {
    const file = { name: "main.cpp", mimeType: "text/plain", buffer: Buffer.from(source) };
    await page.evaluate(() => sessionStorage.removeItem("program-1"));
    await page.setInputFiles("input[type=file]", file);
    await programIn(page).toBeTruthy();
  };
  const start = async (source) => {
    await open(source);
    await press("Judge");
  };
  return {
    ...visitor,
    score,
    open,
    start,
    judge: (source) => start(source).then(score),
    fixLine: () => numberIn("data-fix-line"),
    program: () => programIn(page),
    marked: (kind) =>
      expect.poll(() => page.locator(`.cm-gutterElement.marked-${kind}`).allInnerTexts()),
    cursorLine: () =>
      expect.poll(() => page.locator(".cm-focused .cm-activeLineGutter").innerText()),
  };
}
