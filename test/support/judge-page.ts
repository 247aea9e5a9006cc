import { expect } from "vitest";
import { readSource } from "../../worker/judge/cpp/source.ts";
import { visit } from "./browser.ts";

export const PATIENCE = { timeout: 300_000 };
export const LONG = { timeout: 1_800_000 };

/** The editor draws only the lines in view, so its text is read from what the tab keeps. */
export const programIn = (page) =>
  expect.poll(() => page.evaluate(() => JSON.parse(sessionStorage.getItem("program-1"))?.source));

/** A new visitor to the judge page. */
export const judging = async (options) => atJudge(await visit("/judge", options));

/** What a test does in a tab on the judge page. */
export function atJudge(visitor) {
  const { page, press } = visitor;
  const numberIn = async (name) => Number(await page.getAttribute(`[${name}]`, name, PATIENCE));
  const score = () => numberIn("data-score");
  const open = async (source) => {
    const file = { name: "main.cpp", mimeType: "text/plain", buffer: Buffer.from(source) };
    await page.setInputFiles("input[type=file]", file);
    await programIn(page).toBe(readSource(Buffer.from(source)).text);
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
    /** Once the search has ended: the advice's code, line and lesson. */
    advice: async () => {
      await page.locator(".searching").waitFor({ state: "detached", ...PATIENCE });
      return page.evaluate(() => {
        const view = document.querySelector("[data-advice]");
        const line = view?.querySelector("[data-advice-line]")?.dataset.adviceLine;
        return (
          view && [
            view.dataset.advice,
            line ? Number(line) : null,
            view.querySelector("a")?.hash.slice(1) ?? null,
          ]
        );
      });
    },
    fixLine: () => numberIn("data-fix-line"),
    program: () => programIn(page),
    marked: (kind) =>
      expect.poll(() => page.locator(`.cm-gutterElement.marked-${kind}`).allInnerTexts()),
    cursorLine: () =>
      expect.poll(() => page.locator(".cm-focused .cm-activeLineGutter").innerText()),
  };
}
