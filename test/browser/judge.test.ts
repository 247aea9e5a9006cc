// One visitor judges program after program, as the compiler takes a while to start.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse, solve } from "../../worker/core/index.ts";
import { expectSound, visit } from "../support/browser.ts";
import { judging, LONG, PATIENCE } from "../support/judge-page.ts";
import { above, atStart, cubicWith, FIXES, GREEDY, PROGRAMS } from "../support/programs.ts";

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

test(
  "a first visit, from a cut download to a mended program; and return visits",
  LONG,
  async () => {
    const options = {
      colorScheme: "dark",
      viewport: { width: 360, height: 740 },
      expectsFailedRequests: true,
    };
    const { page, press, score, start, judge, open, textOf, program, clipboard } =
      await judging(options);
    const requests = [];
    page.context().on("request", (request) => requests.push(request));
    const downloads = () => requests.filter((request) => request.url().includes("llvm.core.wasm"));

    const cut = (route) => route.fulfill({ body: Buffer.from([31, 139, 8, 0]) });
    await page.context().route("**/compiler/*", cut);
    await start(GREEDY);
    await textOf("[role=alert]").toContain("could not be downloaded");
    await page.context().unrouteAll({ behavior: "wait" });
    requests.length = 0;
    await press("Try again");
    expect(await score()).toBe(10);
    await textOf("[data-cause=greedy]").toContain("greedy choice");
    await page.locator("[data-note=no-fix]").waitFor({ state: "attached", ...PATIENCE });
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

    /** Marks the kept headers, so that a rebuild shows, and may damage them. Gives the last mark. */
    const markHeaders = (isDamaged) =>
      page.evaluate(async (isDamaged) => {
        const cache = await caches.open("prepared");
        const kept = await cache.match("/prepared/headers");
        const bytes = new Uint8Array(await kept.arrayBuffer());
        if (isDamaged) bytes[bytes.length >> 1] ^= 1;
        await cache.put(
          "/prepared/headers",
          new Response(bytes, { headers: { ETag: kept.headers.get("ETag"), Mark: "kept" } }),
        );
        return kept.headers.get("Mark");
      }, isDamaged);
    await markHeaders(false);
    await page.getByRole("link", { name: "日本語" }).click();
    await page.waitForURL("/ja/judge");
    await program().toBe(mended);
    await open(Buffer.from(`\ufeff// 貪欲法\r\n${GREEDY}`, "utf16le"));
    await program().toBe(`// 貪欲法\n${GREEDY}`);
    await press("ジャッジ");
    expect(await score()).toBe(10);
    await textOf("[data-cause=greedy]").toContain("貪欲法になっています");
    await page.click(".more summary");
    await textOf("[data-diagnostic-line='1']").toContain("UTF-16 で保存されて");

    expect(await markHeaders(true)).toBe("kept");
    await page.reload();
    await press("ジャッジ");
    expect(await score()).toBe(10);
    expect(await markHeaders(false)).toBeNull();

    expect(downloads()).toHaveLength(1);
    expect(
      requests.filter((request) => request.method() !== "GET" || request.url().includes("?")),
    ).toEqual([]);
  },
);
