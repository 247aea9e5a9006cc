import { expect, test } from "vitest";
import { visit } from "../support/browser.ts";
import { SAMPLE_3 } from "../support/campaigns.ts";
import { SAVED_FILES } from "../support/saved-files.ts";

async function paste(page, label, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.getByLabel(label, { exact: true }).press("ControlOrMeta+V");
}

test("the table and the text stay in step", async () => {
  const { page, press, answer, contentOf } = await visit();
  await press("Table");
  await page.getByLabel("B of state 1").fill("");
  await press("Remove state 2");
  await press("Add a state");
  await page.keyboard.type("7");
  await page.keyboard.press("Tab");
  await page.keyboard.type("８");
  await page.getByLabel("Votes needed").fill("2");
  await press("Solve");
  await answer().toBe("5.000000000000000");
  await press("Text");
  await contentOf().toBe("3\n2\n1 -1\n4 5\n7 8\n");
  await page.fill("#input", '{"k": 1, "states": [{"a": 9}]}');
  await press("Table");
  await contentOf('[aria-label="A of state 1"]').toBe("9");
});

test("two columns paste from a spreadsheet, and anything wider is refused", async () => {
  const { page, press, textOf, contentOf } = await visit();
  await press("Table");
  await paste(page, "A of state 1", "A\tB\r\n4\t\r\n5\t-1\r\n6\t\r\n7\t7\r\n8\t8\r\n");
  await textOf("#reading").toContain("5 states, 3 votes needed");
  for (const text of ["1\t2\t3\n", SAMPLE_3, "3 3\n1 5\n2 3\n4 5", "1 1\n".repeat(501)]) {
    await paste(page, "A of state 1", text);
    await textOf("[role=alert]").toContain("Nothing was pasted");
  }
  await press("Text");
  await contentOf().toBe(SAMPLE_3);
});

test.each([
  ["6\r\n\r\n8\r\n", "1 6\n2 -1\n4 8\n"],
  ["B\r\n\r\n7\r\n\r\n", "1 -1\n2 7\n4 -1\n"],
  ["none\r\n7\r\n8\r\n", "1 -1\n2 7\n4 8\n"],
  ["n/a\r\n7\r\n8\r\n", "1 n_a\n2 7\n4 8\n"],
  ["5\t6\n\t\n7\t8\n", "5 6\n? -1\n7 8\n"],
  ["5,6\n,9\n7,8\n", "5 6\n? 9\n7 8\n"],
  ["\r\n\r\n8\r\n", "1 -1\n2 -1\n4 8\n"],
])("each value of the paste %j keeps its row", async (column, states) => {
  const { page, press, contentOf } = await visit();
  await press("Table");
  await paste(page, "B of state 1", column);
  await press("Text");
  await contentOf().toBe(`3\n3\n${states}`);
});

test("a fault shows at its line while typing, and Solve goes to it", async () => {
  const { page, press, textOf } = await visit();
  await page.fill("#input", "Sample\n2\n2\n1 5\n7 3\n");
  await textOf("#reading").toBe(
    "Line 5: B of state 2 must be -1 or at least A, which is 7; found 3",
  );
  await textOf(".backdrop mark").toBe("5");
  await press("Solve");
  const selected = () =>
    document.activeElement.value.slice(
      document.activeElement.selectionStart,
      document.activeElement.selectionEnd,
    );
  expect(await page.evaluate(selected)).toBe("3");

  await press("Table");
  await press("Solve");
  expect(await page.locator("[aria-invalid=true]:focus").getAttribute("aria-label")).toBe(
    "B of state 2",
  );
});

test("bad cells stay bad as text, and text with no rows stays text", async () => {
  const { page, press, textOf, contentOf } = await visit();
  await press("Table");
  await page.getByLabel("A of state 1").fill("");
  await page.getByLabel("B of state 1").fill("1 5");
  await press("Text");
  await textOf("#reading").toContain("Line 3: A of state 1");
  await press("Table");
  await contentOf('[aria-label="B of state 1"]').toBe("1 5");

  await press("Text");
  for (const text of ["3 3 1", "N = 3\nK = 1\n2 2\n1 5\n2 3"]) {
    await page.fill("#input", text);
    await press("Table");
    await textOf("[role=alert]").toContain("does not fall into rows");
    await contentOf().toBe(text);
  }
});

test("a file is opened or dropped, and a huge one is refused", async () => {
  const { page, press, answer, textOf } = await visit();
  const upload = async (buffer) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press("Open a file")]);
    await chooser.setFiles({ name: "in.txt", mimeType: "text/plain", buffer });
  };
  await upload(Buffer.from(SAVED_FILES["UTF-16LE"]));
  await answer().toBe("11.500000000000000");
  await upload(Buffer.alloc(200_000));
  await textOf("[role=alert]").toContain("over the limit");

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["1 1 42 -1"], "dropped.txt"));
    return transfer;
  });
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await answer().toBe("42.000000000000000");
});

test("typing outlives an example, a reload and a link", async () => {
  const { page, press, answer, contentOf } = await visit();
  await page.fill("#input", "half typed 1");
  await press("Sample 2");
  await answer().toBe("32.000000000000000");
  await page.fill("#input", "half typed 2");
  await page.reload();
  await contentOf().toBe("half typed 2");
  await page.goto("/?input=1+1+1+1");
  await contentOf().toBe("1\n1\n1 1\n");
  for (const typed of ["half typed 2", "half typed 1", "half typed 2"]) {
    await press("Restore what you typed");
    await contentOf().toBe(typed);
  }
});

test("markup stays text", async () => {
  const markup = "<img/src=x/onerror=alert(1)>";
  const { page, press, textOf } = await visit(`/?input=${encodeURIComponent(`1\n1\n1 ${markup}`)}`);
  await textOf("#reading").toContain(markup);
  await press("Sample 1");
  await page.fill("#output", markup);
  await press("Check");
  await textOf(".verdict").toContain(markup);
  expect(await page.locator("img").count()).toBe(0);
});
