// All of the judge page that needs no compiler, so its download is left unanswered.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { judging, programIn } from "../support/judge-page.ts";

async function writing(options) {
  const visitor = await judging(options);
  await visitor.page.context().route("**/workers/engine-*", () => {});
  return visitor;
}

test("nothing is fetched before intent; a huge source, and an old browser, are told so", async () => {
  const { page, press, textOf } = await writing();
  await press("Judge");
  await textOf("[role=alert]").toContain("no program yet");
  expect(page.workers()).toEqual([]);
  await page.fill("#source", `//${"x".repeat(70_000)}`);
  await press("Judge");
  await textOf("[role=alert]").toContain("over the limit of 64 KiB");

  await page.addInitScript(() => delete globalThis.DecompressionStream);
  await page.reload();
  await textOf("[role=alert]").toContain("This browser cannot run the compiler");
});

test("the keyboard alone can write, indent, search and leave, and so can an input method", async () => {
  const { page, button, program } = await writing();
  const { keyboard } = page;
  const isInEditor = () => expect.poll(() => page.locator("#source:focus").count());
  await button("Find").focus();
  await keyboard.press("Tab");
  await isInEditor().toBe(1);
  await keyboard.press("Tab");
  await isInEditor().toBe(0);

  await keyboard.press("Shift+Tab");
  await keyboard.type("int main() {\n// ");
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", {
    text: "せんきょ",
    selectionStart: 4,
    selectionEnd: 4,
  });
  await session.send("Input.insertText", { text: "選挙" });
  await keyboard.press("Tab");
  await program().toBe("int main() {\n        // 選挙");
  await keyboard.press("Escape");
  await keyboard.press("Tab");
  await isInEditor().toBe(0);

  await page.focus("#source");
  await keyboard.press("Control+f");
  await keyboard.type("main");
  await expect.poll(() => page.locator(".cm-searchMatch").allInnerTexts()).toEqual(["main"]);
});

test("the program outlives its tab, no tab saves over another unnoticed, and it can be forgotten", async () => {
  const { page, press, program, textOf } = await writing();
  const newTab = async () => {
    const tab = await page.context().newPage();
    await tab.goto("/judge");
    return tab;
  };
  await page.fill("#source", "// first");
  const second = await newTab();
  await programIn(second).toBe("// first");
  await second.fill("#source", "// second");
  await textOf(".other-tab").toContain("Another tab");
  await second.close();
  await page.fill("#source", "// first, edited");
  await page.reload();
  await program().toBe("// first, edited");
  await press("Open that one");
  await program().toBe("// second");
  await press("Restore what you typed");
  const [file] = await Promise.all([page.waitForEvent("download"), press("Download program")]);
  expect(readFileSync(await file.path(), "utf8")).toBe("// first, edited");
  expect(await page.evaluate(() => JSON.parse(localStorage.program))).toMatchObject({
    version: 2,
    source: "// first, edited",
  });

  await press("Forget this program");
  expect(
    await page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }])),
  ).not.toMatch(/first|second/);
  await programIn(await newTab()).toBe("");
});

test("a program that 1.1.0 left in its tab opens whole, and moves to the device", async () => {
  const { page, press, program } = await writing();
  await page.evaluate(() =>
    sessionStorage.setItem("program-1", '{"source":"// 今","shelved":"// 前"}'),
  );
  await page.reload();
  expect(await page.innerText("#source")).toBe("// 今");
  expect(await page.evaluate(() => JSON.parse(localStorage.program).source)).toBe("// 今");
  await press("Restore what you typed");
  await program().toBe("// 前");
});

test("blocked storage is said, and bad input gets the reader's message", async () => {
  const { page, press, textOf } = await writing();
  await page.addInitScript(() =>
    Object.defineProperty(globalThis, "localStorage", {
      get: () => {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await page.reload();
  await page.fill("#source", "int main() {}");
  await textOf(".program [role=alert]").toContain("full or blocked");
  await page.fill("#own-input", "1\n1\n7 3");
  await press("Run");
  await textOf(".own-input [role=alert]").toMatch(/^Line 3: B of state 1 must be -1 or at least A/);
});

test("a tab that outlives a deploy says so, and reloads with its program", async () => {
  const { page, press, program, textOf } = await judging({ expectsFailedRequests: true });
  await page.context().route("**/workers/engine-*", (route) => route.fulfill({ status: 404 }));
  await page.fill("#source", "int main() {}");
  await press("Judge");
  await textOf("[role=alert]").toContain("has been updated");
  await textOf(".result .good").toContain("the page was reloaded");
  await program().toBe("int main() {}");
});

test("a worker whose script never arrives is given up", async () => {
  const { page, press, textOf } = await judging();
  await page.context().route("**/workers/engine-*", () => {}, { times: 1 });
  await page.clock.install();
  await page.fill("#source", "int main() {}");
  await press("Judge");
  await textOf(".result").toContain("Starting the compiler");
  await page.clock.fastForward(30_000);
  await textOf("[role=alert]").toContain("could not be downloaded");
});
