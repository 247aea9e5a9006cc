// One visitor judges program after program, as the compiler takes a while to start.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse, solve } from "../../worker/core/index.ts";
import { expectSound, visit } from "../support/browser.ts";
import { above, atStart, cubicWith, GREEDY, PROGRAMS } from "../support/programs.ts";

const PATIENCE = { timeout: 150_000 };
const LONG = 600_000;

async function judging(options) {
  const visitor = await visit("/judge", options);
  const { page, press } = visitor;
  const score = async () => Number(await page.getAttribute("[data-score]", "data-score", PATIENCE));
  const start = async (source) => {
    await page.fill("#source", source);
    await press("Judge");
  };
  return { ...visitor, score, start, judge: (source) => start(source).then(score) };
}

test("the page and the command agree, and what differs here is said", {
  timeout: LONG,
}, async () => {
  const { page, judge, textOf } = await judging();
  for (const [name, [source, points, verdict, code = null]] of Object.entries(PROGRAMS)) {
    expect(await judge(source), name).toBe(points);
    expect(await page.getAttribute("tbody tr:last-child", "data-verdict"), name).toBe(
      verdict ?? "accepted",
    );
    if (verdict)
      expect(await page.getAttribute(".notice.stacked.bad", "data-cause"), name).toBe(code);
  }

  await page.getByRole("button", { name: "Go to line 12" }).click();
  const selected = (area) => area.value.slice(area.selectionStart, area.selectionEnd);
  expect(await page.locator("#source:focus").evaluate(selected)).toBe("sotr");

  for (const [source, words] of [
    ["int main() { try { throw 1; } catch (int) {} }", /try and throw do not compile/],
    [
      "#include <vector>\nint main() { std::vector<int> v(3); v[3] = 1; return 1; }",
      /runtime error: vector\[\] index out of bounds/,
    ],
    [
      "#include <cstdlib>\nvoid *volatile p; int main() { p = malloc(2u << 30); }",
      /Over the memory limit/,
    ],
    [
      "double cube[900][900][900]; int main(int n, char **) { return cube[n][n][n]++; }",
      /static arrays/,
    ],
    [
      "volatile int v; void down(int n) { if (n) down(n - 1); v = n; } int main() { down(1e6); }",
      /Recursion/,
    ],
    [
      '#include <cstdio>\nmain() { printf("<img src=x>%ld", sizeof(long)); }',
      /32 bits.*<img src=x>4/s,
    ],
  ]) {
    expect(await judge(source)).toBe(0);
    await textOf(".result").toMatch(words);
  }
  expect(await page.locator("img").count()).toBe(0);
});

test("a first visit: from the example to its cause, and to a mended program", {
  timeout: LONG,
}, async () => {
  const options = {
    colorScheme: "dark",
    viewport: { width: 360, height: 740 },
    expectsFailedRequests: true,
  };
  const { page, press, score, start, judge, textOf, contentOf, clipboard } = await judging(options);
  const requests = [];
  page.context().on("request", (request) => requests.push(request));
  const downloads = () => requests.filter((request) => request.url().includes("llvm.core.wasm"));

  const cut = (route) => route.fulfill({ body: Buffer.from([31, 139, 8, 0]) });
  await page.context().route("**/compiler/*", cut);
  await press("Load an example");
  await contentOf("#source").toBe(GREEDY);
  await press("Judge");
  await textOf("[role=alert]").toContain("could not be downloaded");
  await page.context().unrouteAll({ behavior: "wait" });
  requests.length = 0;
  await press("Try again");
  expect(await score()).toBe(10);
  await textOf("[data-cause=greedy]").toContain("greedy plan");
  await expectSound(page);

  const [file] = await Promise.all([page.waitForEvent("download"), press("Download input")]);
  const input = readFileSync(await file.path(), "utf8");
  await press("Copy input");
  await expect.poll(clipboard).toBe(input);
  const solver = await visit(
    await page.getByRole("link", { name: "Open in the solver" }).getAttribute("href"),
  );
  await solver.answer().toBe(solve(parse(input)).answer);

  await start(cubicWith(atStart("for (volatile int i = 0; ; i = 1);")));
  await page.getByRole("heading", { name: "Running the cases…" }).waitFor(PATIENCE);
  await press("Stop");
  await textOf("[role=alert]").toContain("Stopped");

  // Right, with a cube of 500 MB and a harmless read past the end of an array.
  const mended = cubicWith(above("double cube[400][400][400];"), [
    "cin >> n >> k;",
    "cin >> n >> k; cube[n % 400][0][0] = rest[n + 504]; if (cube[0][k % 400][1] == 7) return 1;",
  ]);
  expect(await judge(mended)).toBe(100);
  await textOf(".mended").toBe("The last failing input passes now.");
  await textOf("[data-note=sanitizer]").toMatch(
    /main\.cpp:7:\d+: runtime error: index out of bounds/,
  );

  await page.getByRole("link", { name: "日本語" }).click();
  await page.waitForURL("/ja/judge");
  await contentOf("#source").toBe(mended);
  const buffer = Buffer.from(`\ufeff// 貪欲法\r\n${GREEDY}`, "utf16le");
  await page.setInputFiles("input[type=file]", {
    name: "main.cpp",
    mimeType: "text/plain",
    buffer,
  });
  await contentOf("#source").toBe(`// 貪欲法\n${GREEDY}`);
  await press("ジャッジ");
  expect(await score()).toBe(10);
  await textOf("[data-cause=greedy]").toContain("貪欲法になっています");

  expect(downloads()).toHaveLength(1);
  expect(
    requests.filter((request) => request.method() !== "GET" || request.url().includes("?")),
  ).toEqual([]);
});

test("nothing is fetched before intent; a huge source, and an old browser, are told so", async () => {
  const { page, press, start, textOf } = await judging();
  await press("Judge");
  await textOf("[role=alert]").toContain("no program yet");
  expect(page.workers()).toEqual([]);
  await start(`//${"x".repeat(70_000)}`);
  await textOf("[role=alert]").toContain("over the limit of 64 KiB");

  await page.addInitScript(() => delete globalThis.DecompressionStream);
  await page.reload();
  await textOf("[role=alert]").toContain("This browser cannot run the compiler");
});
