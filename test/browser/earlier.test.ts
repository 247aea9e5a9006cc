// The list of earlier programs. It needs no compiler, so that download is left unanswered.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { seededRandom } from "../../worker/core/cases/random.ts";
import { expectSound } from "../support/browser.ts";
import { judging, programIn } from "../support/judge-page.ts";
import { EXAMPLE } from "../support/programs.ts";

const press = (tab, name) => tab.getByRole("button", { name, exact: true }).click();
const openFile = (tab, text) =>
  tab.setInputFiles("input[type=file]", {
    name: "a.cpp",
    mimeType: "text/plain",
    buffer: Buffer.from(text),
  });

async function device(options) {
  const visitor = await judging(options);
  const context = visitor.page.context();
  await context.route("**/workers/engine-*", () => {});
  const newTab = async () => {
    const tab = await context.newPage();
    await tab.goto("/judge");
    await tab.locator("#source").waitFor();
    return tab;
  };
  return { ...visitor, newTab };
}

/** Every text in the database, whichever store holds it. */
const storedIn = (tab) =>
  tab.evaluate(async () => {
    const ask = (request) =>
      new Promise((give) => request.addEventListener("success", () => give(request.result)));
    const database = await ask(indexedDB.open("programs"));
    const rows = await Promise.all(
      ["programs", "typing"].map((name) =>
        ask(database.transaction(name).objectStore(name).getAll()),
      ),
    );
    database.close();
    return [...new Set(rows.flat().map(({ source }) => source))].sort();
  });

/** The texts of the list, newest first, as a visitor would get them. */
async function listedIn(tab) {
  await press(tab, "Earlier programs");
  await tab.locator("#earlier").waitFor();
  const texts = [];
  for (const save of await tab.getByRole("button", { name: "Save as a file" }).all()) {
    const [file] = await Promise.all([tab.waitForEvent("download"), save.click()]);
    texts.push(readFileSync(await file.path(), "utf8"));
  }
  await press(tab, "Earlier programs");
  return texts;
}

test("whatever replaces the text first keeps it, and an entry can be compared and opened", async () => {
  const { page, program, textOf } = await device({ viewport: { width: 360, height: 740 } });
  await page.fill("#source", "// mine");
  await press(page, "Load an example");
  for (const text of ["// one", "// two"]) {
    await openFile(page, text);
    await program().toBe(text);
  }
  await page.reload();
  expect(await listedIn(page)).toEqual(["// two", "// one", EXAMPLE, "// mine"]);
  await press(page, "Earlier programs");
  await page.getByRole("button", { name: "Compare" }).last().click();
  await textOf("#earlier .diff pre").toMatch(/- \/\/ mine\s+1 \+ \/\/ two/);
  await expectSound(page);
  await page.locator("[data-kept]").last().click();
  await program().toBe("// mine");
});

test("the programs of closed tabs all come back", async () => {
  const { page, newTab } = await device();
  const tabs = [await newTab(), await newTab(), await newTab()];
  for (const [index, tab] of tabs.entries()) {
    await tab.fill("#source", `// ${index}`);
    await tab.close();
  }
  await page.close();
  expect(await listedIn(await newTab())).toEqual(["// 2", "// 1", "// 0"]);
});

test("what is forgotten stays so, though another tab was elsewhere with it", async () => {
  const { page, newTab } = await device();
  await page.fill("#source", "// secret");
  const [away, other] = [await newTab(), await newTab()];
  await programIn(away).toBe("// secret");
  await away.getByRole("link", { name: "Learn" }).click();
  await other.fill("#source", "// another");
  await press(page, "Forget this program");
  await expect.poll(() => storedIn(page)).toEqual(["// another"]);
  await away.getByRole("link", { name: "Judge", exact: true }).click();
  await programIn(away).toBe("");
  expect(await storedIn(away)).toEqual(["// another"]);

  for (const name of ["Earlier programs", "Forget all", "Yes, forget all"]) await press(page, name);
  await programIn(other).toBe("");
  for (const tab of [page, other]) {
    await press(tab, "Undo");
    await programIn(tab).toBe("");
  }
  expect(await storedIn(other)).toEqual([]);
});

const TEMPLATE = Array.from({ length: 40 }, (_, index) => `#define M${index} ${index}\n`).join("");

async function pasteOver(tab, text) {
  await tab.bringToFront();
  await tab.evaluate((text) => navigator.clipboard.writeText(text), text);
  await tab.focus("#source");
  for (const key of ["a", "v"]) await tab.keyboard.press(`ControlOrMeta+${key}`);
}

async function forgetAll(tab) {
  for (const name of ["Earlier programs", "Forget all", "Yes, forget all", "Earlier programs"])
    await press(tab, name);
}

test.each([1, 2])(
  "random actions in three tabs agree with a plain model (seed %i)",
  async (seed) => {
    const { page, newTab } = await device();
    const random = seededRandom(seed);
    const SAMPLE = await page.inputValue("#own-input");
    const tabs = [{ tab: page, text: "" }];
    const kept = new Set();
    let lastInput = SAMPLE;
    /** A page that loads takes over what every tab has typed. */
    const keepTyped = () => {
      for (const { text } of tabs) kept.add(text);
    };
    const replace = (own, text) => {
      kept.add(own.text);
      own.text = text;
    };
    const type = async (own, text) => {
      await own.tab.focus("#source");
      await own.tab.keyboard.press("ControlOrMeta+End");
      await own.tab.keyboard.insertText(text);
      own.text += text;
    };
    const wipe = async ({ tab }) => {
      await forgetAll(tab);
      kept.clear();
      lastInput = SAMPLE;
      for (const each of tabs) Object.assign(each, { text: "", input: undefined });
    };
    const actions = [
      type,
      (own, text) => openFile(own.tab, text).then(() => replace(own, text)),
      async (own, text) => {
        // A few characters are not worth an entry.
        await type(own, " // long enough to want back");
        await pasteOver(own.tab, TEMPLATE + text);
        replace(own, TEMPLATE + text);
      },
      async (own, text) => {
        await press(own.tab, "Judge");
        kept.add(own.text);
        await type(own, text);
      },
      async (own, text) => {
        await own.tab.fill("#own-input", text);
        own.input = lastInput = text;
      },
      async (own) => {
        const { text } = own;
        await press(own.tab, "Forget this program");
        kept.delete(text);
        for (const each of tabs) if (each.text === text) each.text = "";
      },
      async (own) => {
        await own.tab.goto("/learn");
        if (random(0, 1)) await wipe(tabs.find((other) => other !== own));
        keepTyped();
        await own.tab.goto("/judge");
        expect(await own.tab.inputValue("#own-input")).toBe(own.input ?? lastInput);
      },
      async (own) => {
        keepTyped();
        await own.tab.close();
        own.tab = await newTab();
        own.text = await own.tab.evaluate(() => JSON.parse(sessionStorage["program-1"]).source);
        own.input = undefined;
        expect([...kept, ""]).toContain(own.text);
      },
    ];
    for (const _ of [2, 3]) tabs.push({ tab: await newTab(), text: "" });
    for (let step = 0; step < 24; step++) {
      await actions[random(0, actions.length - 1)](tabs[random(0, 2)], `// ${step}`);
      for (const { tab, text } of tabs) await programIn(tab).toBe(text);
      const all = [...new Set([...kept, ...tabs.map(({ text }) => text)])].filter(Boolean).sort();
      await expect.poll(() => storedIn(tabs[0].tab), { message: `step ${step}` }).toEqual(all);
    }
  },
);

test("entries can be told apart, keep their times, and come back once forgotten", async () => {
  const { page, program, textOf } = await device();
  for (const name of ["first", "second", "third"]) {
    await pasteOver(page, `${TEMPLATE}int ${name};`);
    await program().toContain(name);
  }
  const rows = async () => {
    await press(page, "Earlier programs");
    await textOf("[data-kept] code").toBe("int third;\nint second;\nint first;");
    return page.locator("[data-kept] time").evaluateAll((all) => all.map((one) => one.dateTime));
  };
  const times = await rows();
  await page.locator("[data-kept]").last().click();
  await program().toContain("first");
  expect(await rows()).toEqual(times);

  await page.getByRole("button", { name: "Forget", exact: true }).first().click();
  await textOf("[data-kept] code").toBe("int second;\nint first;");
  await press(page, "Bring it back");
  await press(page, "Earlier programs");
  expect(await rows()).toEqual(times);
});

test("a clock that is set back after Forget all loses nothing", async () => {
  const { page, program } = await device();
  await page.setInputFiles("input[type=file]", {
    name: "Rie.docx",
    mimeType: "",
    buffer: Buffer.from("PK\x03\x04"),
  });
  await page.getByText("Rie.docx").waitFor();
  await forgetAll(page);
  await page.getByText("Rie.docx").waitFor({ state: "detached" });
  await page.clock.setSystemTime(Date.now() - 600_000);
  await page.reload();
  await page.fill("#source", "// mine");
  await page.reload();
  await program().toBe("// mine");
});

test("a page in the back/forward cache keeps nothing of what was all forgotten", async () => {
  const { page, newTab, program, contentOf } = await device();
  await page.fill("#source", "// secret");
  await page.fill("#own-input", "secret");
  await page.getByRole("link", { name: "Learn" }).click();
  await page.waitForURL("/learn");
  await forgetAll(await newTab());
  await page.goBack({ waitUntil: "commit" });
  await contentOf("#own-input").not.toBe("secret");
  await press(page, "Undo");
  await program().toBe("");
});

test("an open page lets a later release upgrade the database", async () => {
  const { page } = await device();
  await page.fill("#source", "// mine");
  const upgrade = () =>
    new Promise((give) => {
      indexedDB.open("programs", 2).onsuccess = ({ target }) => give(target.result.version);
    });
  expect(await page.evaluate(upgrade)).toBe(2);
});

test("storage that comes back is given all that it missed", async () => {
  const { page, textOf } = await device();
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    const { open } = IDBFactory.prototype;
    globalThis.BroadcastChannel = function BroadcastChannel() {
      refuse();
    };
    IDBFactory.prototype.open = refuse;
    globalThis.allow = () => Object.assign(IDBFactory.prototype, { open });
  });
  await page.reload();
  await page.fill("#source", "// mine");
  await press(page, "Load an example");
  await textOf(".program [role=alert]").toContain("full or blocked");
  await page.evaluate(() => void globalThis.allow());
  await textOf(".program [role=alert]").toBe("");
  expect(await storedIn(page)).toEqual([EXAMPLE, "// mine"].sort());
});

test.each([
  [
    "1.1.0",
    "sessionStorage",
    "program-1",
    { source: "// 今\r\n", shelved: "// 前" },
    ["// 今\n", "// 前"],
  ],
  [
    "1.2.0 and 1.3.0",
    "localStorage",
    "program",
    { version: 2, source: "// 今", shelved: "// 前", displaced: "// 隣" },
    ["// 今", "// 前", "// 隣"],
  ],
])("what %s kept opens whole", async (_release, storage, key, value, texts) => {
  const { page, newTab } = await device();
  await page.goto("/learn");
  await page.evaluate(
    ([storage, key, value]) => {
      sessionStorage.clear();
      window[storage].setItem(key, JSON.stringify(value));
    },
    [storage, key, value],
  );
  await page.goto("/judge");
  await programIn(page).toBe(texts[0]);
  expect(await listedIn(await newTab())).toEqual(texts);
  expect(await page.evaluate(() => localStorage.getItem("program"))).toBeNull();
});

test.each([
  [
    "refused",
    () =>
      Object.defineProperty(globalThis, "indexedDB", {
        get: () => {
          throw new DOMException("blocked", "SecurityError");
        },
      }),
  ],
  [
    "full",
    () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    },
  ],
])(
  "storage that is %s is said to be, and the tab still keeps its programs",
  async (_name, fault) => {
    const { page, textOf } = await device();
    await page.addInitScript(fault);
    await page.reload();
    await page.fill("#source", "// mine");
    await press(page, "Load an example");
    await page.reload();
    await textOf(".program [role=alert]").toContain("full or blocked");
    await textOf(".program").not.toContain("is saved");
    expect(await listedIn(page)).toEqual([EXAMPLE, "// mine"]);
  },
);

test("in a low window, the list opens in view from anywhere on the page, and leaves the editor its room", async () => {
  const { page } = await device({ viewport: { width: 1366, height: 650 } });
  for (const number of [1, 2, 3, 4, 5, 6]) {
    await openFile(page, `// ${number}`);
    await programIn(page).toBe(`// ${number}`);
  }
  // As tall as a report makes it.
  await page.locator(".workspace").evaluate(({ style }) => style.setProperty("height", "3000px"));
  await page.evaluate(() => scrollTo(0, 1500));
  await press(page, "Earlier programs");
  const [list, editor] = [page.locator("#earlier"), page.locator(".editor")];
  expect((await list.boundingBox()).y).toBeGreaterThan(0);
  expect((await editor.boundingBox()).height).toBeGreaterThan(200);
});
