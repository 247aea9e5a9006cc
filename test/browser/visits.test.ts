import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse, solve } from "../../worker/core/index.ts";
import { expectSound, visit } from "../support/browser.ts";
import { judging, LONG, PATIENCE } from "../support/judge-page.ts";
import { above, atStart, cubicWith, GREEDY } from "../support/programs.ts";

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
