// The page is held to the command, on every program that the tests have advice or a fix for.

import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { COMMAND, scratchFolder } from "../support/command.ts";
import { judging, LONG } from "../support/judge-page.ts";
import { ADVICE, adviceIn, GREEDY, PROGRAMS } from "../support/programs.ts";

const run = promisify(execFile);
const { file } = scratchFolder();

/** Each gives the score, and the advice's code, line and lesson. */
const askPage = async ({ judge, advice }, source) => [await judge(source), ...(await advice())];

async function askCommand(source) {
  const command = [COMMAND, "judge", "--json", file("main.cpp", source)];
  // The command exits with 1 or 2 here, which rejects.
  const report = JSON.parse((await run(process.execPath, command).catch((error) => error)).stdout);
  expect(report.notes.filter(({ bug }) => bug)).toEqual([]);
  return adviceIn(report);
}

test("both give the right advice on programs as students write them", LONG, async () => {
  const visitor = await judging();
  for (const [name, [source, ...expected]] of Object.entries(ADVICE)) {
    // One after the other, since some of these programs keep every core busy.
    const onPage = await askPage(visitor, source);
    const atCommand = await askCommand(source);
    expect.soft([onPage, atCommand], name).toEqual([atCommand, expected]);
  }
});

test(
  "both give the same on every other program, and the page marks the same lines",
  LONG,
  async () => {
    const visitor = await judging();
    const all = (selector, read) =>
      visitor.page
        .locator(selector)
        .evaluateAll(
          (nodes, read) => nodes.map(({ dataset }) => read.map((name) => dataset[name]).join(" ")),
          read,
        );
    for (const [
      name,
      [source, points, verdict = "accepted", code = null, marks = []],
    ] of Object.entries(PROGRAMS)) {
      const [onPage, atCommand] =
        points < 100
          ? await Promise.all([askPage(visitor, source), askCommand(source)])
          : [[await visitor.judge(source)], [100]];
      expect.soft([onPage[0], onPage], name).toEqual([points, atCommand]);
      expect.soft(await all("tbody tr:last-child", ["verdict"]), name).toEqual([verdict]);
      expect.soft((await all("[data-cause]", ["cause"]))[0] ?? null, name).toEqual(code);
      expect
        .soft((await all("[data-diagnostic]", ["diagnostic", "diagnosticLine"])).sort(), name)
        .toEqual(marks.toSorted());
      expect.soft(await visitor.page.locator(".differences").count(), name).toBe(0);
    }
  },
);

test.each([
  ["/ja/judge", "ジャッジ"],
  ["/zh/judge", "评测"],
])("%s has no English in a report", LONG, async (path, button) => {
  const { page, press, open, score, advice } = await judging({}, path);
  for (const source of [ADVICE["a division by zero"][0], "int main() { return 3; }", GREEDY]) {
    await open(source);
    await press(button);
    await score();
    await advice();
    await page.click(".more summary");
    const text = await page.locator(".result").evaluate((result) => {
      const copy = result.cloneNode(true);
      for (const own of copy.querySelectorAll("code, pre, textarea")) own.remove();
      return copy.textContent;
    });
    expect(text.replace("cerr", "").match(/[a-z]+/g)).toBeNull();
    expect((await page.locator(".bill-items li").allInnerTexts()).join()).not.toMatch(/\d \d/);
  }
});
