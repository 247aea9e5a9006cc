import { execSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { generate, write } from "../../worker/core/index.ts";
import { expectSound, ORIGIN, visit } from "../support/browser.ts";
import { scratchFolder } from "../support/command.ts";

const { folder } = scratchFolder();

test.each([
  ["light", 1360],
  ["dark", 360],
])(
  "%s at %i px: no axe violation and no sideways scroll, in any state",
  async (colorScheme, width) => {
    const options = { colorScheme, viewport: { width, height: 800 }, expectsFailedRequests: true };
    const { page, paste, press, textOf, answer } = await visit("/", options);
    await answer().toBe("5.500000000000000");
    await expectSound(page);
    await press("Sample 4");
    await answer().toBe("62.166666666666667");
    await page.fill("#output", "62.17");
    await press("Check");
    await textOf(".verdict").toContain("Accepted");
    await expectSound(page);
    await page.fill("#input", "2 3\n1 5\n7 x");
    await expectSound(page);
    await press("Table");
    await expectSound(page);
    await press("Text");
    await paste(write(generate({ n: 500, k: 60 })));
    await press("Solve");
    await textOf(".readout").toContain("of 60");
    await expectSound(page);
    expect((await page.goto("/no-such-page")).status()).toBe(404);
    await expectSound(page);
  },
);

test.each(["/", "/ja/", "/zh/"])(
  "%s opens solved within 60 kB, with no solver or compiler",
  async (path) => {
    const { page, answer } = await visit(path);
    await answer().toBe("5.500000000000000");
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name }) => name),
    );
    const texts = await Promise.all(
      [page.url(), ...loaded].map(async (url) => (await fetch(url)).text()),
    );
    expect(texts.reduce((size, text) => size + gzipSync(text).length, 0)).toBeLessThanOrEqual(
      60_000,
    );
    expect(texts.join()).not.toMatch(/maxCollaborators|llvm|WebAssembly|cm-content/);
    const marks = { "/": "is more than N", "/ja/": "貪欲法", "/zh/": "贪心" };
    expect(Object.keys(marks).filter((each) => texts.join().includes(marks[each]))).toEqual([path]);
  },
);

test("every file fits in Pages' 25 MiB, and the compiler has its licence", () => {
  const sizes = readdirSync("site/dist", { recursive: true }).map(
    (name) => statSync(`site/dist/${name}`).size,
  );
  expect(Math.max(...sizes)).toBeLessThanOrEqual(25 * 2 ** 20);
  expect(readFileSync("site/dist/compiler-licence.txt", "utf8")).toContain("LLVM Exceptions");
});

test("the pages link the licences of what is really bundled", async () => {
  for (const path of ["/", "/ja/judge", "/zh/learn"]) {
    expect(await (await fetch(ORIGIN + path)).text()).toContain('href="/notices.txt"');
  }
  const notices = await (await fetch(`${ORIGIN}/notices.txt`)).text();
  const names = notices.match(/(?<=^=+\n)\S+(?= \d)/gm);
  const editorAndParser = ["@codemirror/view", "web-tree-sitter", "tree-sitter-cpp"];
  const others = ["preact", "valibot", "d3-array", "@bjorn3/browser_wasi_shim", "@yowasp/clang"];
  expect(names).toEqual(expect.arrayContaining([...editorAndParser, ...others]));
  expect(names).not.toContain("preact-render-to-string");
  expect(notices).toMatch(
    /LLVM Exceptions.*Rich Felker.*Nuxi.*nanotar.*Pooya Parsa.*@yowasp\/runtime.*ISC/s,
  );
});

test("the page has a strict policy, an icon and a preview", async () => {
  const reply = await fetch(ORIGIN);
  expect(reply.headers.get("Content-Security-Policy")).toMatch(
    /^default-src 'none'; script-src 'self';/,
  );
  expect(reply.headers.get("Content-Security-Policy")).not.toContain("unsafe");
  expect(await reply.text()).toMatch(/og:title.*og:description/s);
  expect((await fetch(`${ORIGIN}/favicon.svg`)).headers.get("Content-Type")).toContain("svg");
});

test("the page's curl examples work", async () => {
  const { page } = await visit();
  const commands = await page.locator(".api dd").allInnerTexts();
  const outputs = commands.map((command) =>
    execSync(command, { cwd: folder, stdio: "pipe" }).toString(),
  );
  expect(outputs).toEqual([
    "5.500000000000000\n",
    "",
    expect.stringContaining('"plan"'),
    expect.stringContaining('"accepted"'),
  ]);
});
