// The page is held to the command, on every program that the tests have advice or a fix for.

import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { COMMAND, scratchFolder } from "../support/command.ts";
import { judging, LONG } from "../support/judge-page.ts";
import { ADVICE, adviceIn, GREEDY, PROGRAMS } from "../support/programs.ts";

const run = promisify(execFile);
const { file } = scratchFolder();

test("the page gives the advice that the command is held to", LONG, async () => {
  const { judge, advice } = await judging();
  for (const [name, [source, ...expected]] of Object.entries(ADVICE))
    expect.soft([await judge(source), ...(await advice())], name).toEqual(expected);
});

test("and the command's own advice on every other failing program", LONG, async () => {
  const { judge, advice } = await judging();
  for (const [name, [source, points]] of Object.entries(PROGRAMS)) {
    if (points === 100) continue;
    // The command exits with 1 or 2 here, which rejects.
    const judged = run(process.execPath, [
      COMMAND,
      "judge",
      "--json",
      file("main.cpp", source),
    ]).catch((ended) => ended);
    const onPage = [await judge(source), ...(await advice())];
    expect.soft(onPage, name).toEqual(adviceIn(JSON.parse((await judged).stdout)));
  }
});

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
