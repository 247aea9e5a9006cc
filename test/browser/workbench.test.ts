import { expect, test } from "vitest";
import { judging } from "../support/judge-page.ts";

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

test("bad input gets the reader's message; Ctrl+Enter in the box runs, and the input is kept", async () => {
  const { page, textOf, contentOf } = await writing();
  await page.fill("#source", "int main() {}");
  await page.fill("#own-input", "1\n1\n7 3");
  await page.press("#own-input", "Control+Enter");
  await textOf(".own-input [role=alert]").toMatch(/^Line 3: B of state 1 must be -1 or at least A/);
  await textOf(".activity").toBe("");
  await page.reload();
  await contentOf("#own-input").toBe("1\n1\n7 3");
});

test("a file dropped on the input's box fills it, a binary is refused, and the program stays", async () => {
  const { page, press, program, textOf, contentOf } = await writing();
  const drop = async (selector, bytes) => {
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const data = new DataTransfer();
        data.items.add(new File([Uint8Array.from(bytes)], "dropped"));
        return data;
      },
      [...Buffer.from(bytes)],
    );
    await page.dispatchEvent(selector, "drop", { dataTransfer });
  };
  await page.fill("#source", "// mine");
  await drop("#own-input", "1\r\n1\r\n7 9\r\n");
  await contentOf("#own-input").toBe("1\n1\n7 9\n");
  await drop("h1", "\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0");
  await textOf(".program [role=alert]").toContain("binary");
  await program().toBe("// mine");
  await press("Undo");
  await program().toBe("");
  await press("Redo");
  await program().toBe("// mine");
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
