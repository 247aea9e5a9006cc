// What the judge page marks, and what it does for a program and an input of one's own.
import { expect, test } from "vitest";
import { LONG, PATIENCE } from "../../support/judge-page.ts";
import { above, cubicWith, FIXES, PROGRAMS } from "../../support/programs.ts";
import { judging } from "./tab.ts";

test("marks follow their lines, and what differs here is said", LONG, async () => {
  const { page, judge, advice, textOf, cursorLine, marked } = await judging();
  await judge(PROGRAMS["a typing slip"][0]);
  await advice();
  await marked("fault").toEqual(["12"]);
  await page.focus("#source");
  await page.keyboard.press("Control+Home");
  await page.keyboard.press("Enter");
  await marked("fault").toEqual(["13"]);
  await page.click("[data-advice-line]");
  await cursorLine().toBe("13");
  await page.keyboard.press("Delete");
  await marked("fault").toEqual([]);

  const deep = "volatile int v; void down(int n) { if (n) down(n - 1); v = n; }";
  for (const [source, points, words] of [
    ["int main() { try { throw 1; } catch (int) {} }", 0, /A throw ends the program here/],
    [
      "#include <vector>\nint main() { std::vector<int> v(3); v[3] = 1; return 1; }",
      0,
      /runtime error: vector\[\] index out of bounds/,
    ],
    [
      "#include <cstdlib>\nvoid *volatile p; int main() { p = malloc(2u << 30); }",
      0,
      /more memory than the limit/,
    ],
    [
      "double cube[900][900][900]; int main(int n, char **) { return cube[n][n][n]++; }",
      0,
      /static array cube at line 1/,
    ],
    [`${deep} int main() { down(1e6); }`, 0, /recursion/],
    [
      cubicWith(above(deep), ["cin >> n >> k;", "cin >> n >> k; if (n > 20) down(1e6);"]),
      23,
      /only some thousands of calls/,
    ],
    [
      '#include <cstdio>\nmain() { printf("<img src=x>%ld", (long)sizeof(long)); }',
      0,
      /<img src=x>8/,
    ],
    ["#include <sys/prctl.h>\nint main() {}", 0, /lacks what the first error names/],
  ]) {
    expect(await judge(source)).toBe(points);
    await textOf(".result").toMatch(words);
  }
  expect(await page.locator("img").count()).toBe(0);
});

test("the page finds the command's fixes, and runs the program on any input", LONG, async () => {
  const { page, press, judge, open, fixLine, textOf } = await judging();
  for (const [name, [source, line, text]] of Object.entries(FIXES)) {
    await judge(source);
    expect(await fixLine(), name).toBe(line);
    await press("Show the fix");
    await textOf(".diff ins").toContain(text.trim());
  }

  for (const stop of [() => press("Stop"), () => page.locator("#source").press("x")]) {
    await judge(FIXES["a bound"][0]);
    await page.locator(".searching").waitFor();
    await stop();
    await textOf("[data-no-fix=stopped]").toContain("was stopped");
  }

  await open(
    cubicWith([
      "cin >> n >> k;",
      'cin >> n >> k; cerr << "n is " << n; if (n == 3) { for (int i = 0; i < 10000; i++) cerr << " " << i << endl; cerr << "last"; } if (n == 4) vector<int>().at(3); while (n == 2 || n == 3) cin.rdstate(), n = *(volatile int *)&n;',
    ]),
  );
  for (const [input, verdict, words] of [
    ["1 1 7 9", "accepted", /7\.0000000000\n.*7\.000000000000000.*n is 1/s],
    ["2 1 7 9 8 8", "time-out", /n is 2/],
    [
      "3 1 7 9 8 8 9 9",
      "time-out",
      /n is 3 0\n 1\n.*… 9,961 lines left out …\n 9981\n.* 9999\nlast/s,
    ],
    ["4 1 7 9 8 8 9 9 1 1", "crash", /exception std::out_of_range/],
  ]) {
    await page.fill("#own-input", input);
    await press("Run");
    await page.locator(`[data-run-verdict=${verdict}]`).waitFor(PATIENCE);
    await textOf(".own-input").toMatch(words);
  }
});
