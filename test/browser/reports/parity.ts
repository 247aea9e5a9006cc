// The page is held to the tables that test/compilers/judge.test.ts holds the command to.
import { expect, test } from "vitest";
import { CLUTTER } from "../../support/clutter.ts";
import { LONG } from "../../support/judge-page.ts";
import { ADVICE, ADVICE_ON_PROGRAMS, cubicWith, GREEDY, PROGRAMS } from "../../support/programs.ts";
import { judging } from "./tab.ts";

test("the page gives the right advice on programs as students write them", LONG, async () => {
  const { judge, advice } = await judging();
  for (const [name, [source, ...expected]] of Object.entries(ADVICE))
    expect.soft([await judge(source), ...(await advice())], name).toEqual(expected);
});

test(
  "clutter costs no points and no fix, and what our library lacks is not judged",
  LONG,
  async () => {
    const { judge, advice, page } = await judging();
    const [clutter] = CLUTTER;
    await judge(cubicWith(clutter, ["j > 0;", "j > 1;"]));
    expect((await advice())[0]).toBe("fix");
    expect(await page.getAttribute("[data-checkpoint][data-passed=false]", "data-checkpoint")).toBe(
      "one-recruit",
    );
    expect(await judge(cubicWith(clutter))).toBe(100);
    expect(await page.locator("[data-checkpoint][data-passed=true]").count()).toBe(13);

    await judge(cubicWith(["cin >> n >> k;", "cin >> n >> k; k += bitset<9>(1)._Find_first();"]));
    expect([(await advice())[0], await page.innerText(".result > [role=status]")]).toEqual([
      "stand-in",
      "Not judged",
    ]);
  },
);

test("so it does on every other program, and it marks the same lines", LONG, async () => {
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
    expect.soft(await visitor.judge(source), name).toBe(points);
    if (points < 100) expect.soft(await visitor.advice(), name).toEqual(ADVICE_ON_PROGRAMS[name]);
    expect.soft(await all("tbody tr:last-child", ["verdict"]), name).toEqual([verdict]);
    expect.soft((await all("[data-cause]", ["cause"]))[0] ?? null, name).toEqual(code);
    expect
      .soft((await all("[data-diagnostic]", ["diagnostic", "diagnosticLine"])).sort(), name)
      .toEqual(marks.toSorted());
    expect.soft(await visitor.page.locator(".differences").count(), name).toBe(0);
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
