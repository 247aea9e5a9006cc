// The judge page in Safari's engine. It needs Debian's webkit2gtk-driver and xvfb.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { atStart, cubicWith, EXAMPLE } from "../support/programs.ts";
import { startSite } from "../support/site.ts";

const PATIENCE = { timeout: 300_000, interval: 500 };
const site = await startSite();
const spare = createServer().listen(0, "127.0.0.1");
await once(spare, "listening");
const { port } = spare.address();
spare.close();
const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`], {
  detached: true,
  stdio: "ignore",
  env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
});
let address = `http://127.0.0.1:${port}`;

async function send(path, body, method = "POST") {
  const reply = await fetch(address + path, { method, body: body && JSON.stringify(body) });
  return (await reply.json()).value;
}
const evaluate = (script, ...args) => send("/execute/sync", { script, args });
const attribute = (name) =>
  expect.poll(
    () => evaluate(`return document.querySelector("[${name}]")?.getAttribute("${name}")`),
    PATIENCE,
  );

beforeAll(async () => {
  await vi.waitFor(() => send("/status", undefined, "GET"), { timeout: 30_000 });
  address += `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
  await send("/url", { url: `${site.origin}/judge` });
  // With no GPU, drawing a moving bar would take a whole core.
  await evaluate('document.styleSheets[0].insertRule("progress { display: none !important }")');
});
afterAll(async () => {
  process.kill(-driver.pid);
  await site.stop();
});

async function judge(source) {
  // Until the page's script has started, the file goes unheard.
  const open = `const kept = JSON.parse(sessionStorage["program-1"] ?? "{}").source;
    const files = new DataTransfer(), input = document.querySelector("input[type=file]");
    if (kept === arguments[0]) return true;
    files.items.add(new File([arguments[0]], "main.cpp"));
    input.files = files.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));`;
  await expect.poll(() => evaluate(open, source), { timeout: 60_000, interval: 2000 }).toBe(true);
  await evaluate('document.querySelector("button.primary").click()');
  await attribute("data-score").toBeNull();
}

/** The CPU time of the browser's processes, in hundredths of a second. */
function ticks() {
  const ids = `${execFileSync("pgrep", ["-s", `${driver.pid}`])}`.trim().split("\n");
  const fields = ids.flatMap((id) =>
    readFileSync(`/proc/${id}/stat`, "utf8").split(") ")[1].split(" ").slice(11, 13),
  );
  return fields.reduce((sum, field) => sum + Number(field), 0);
}

test("a slip gets its line, an endless loop is stopped, and a right program then scores 100", {
  timeout: 1_200_000,
}, async () => {
  await judge(EXAMPLE);
  await attribute("data-score").toBe("5");
  await attribute("data-fix-line").toBe("24");

  await judge(cubicWith(atStart("for (volatile int i = 0; ; i = 1);")));
  await attribute("data-score").toBe("0");
  await evaluate('document.querySelector(".searching button")?.click()');
  const isIdle = async () => {
    const before = ticks();
    await sleep(2000);
    return ticks() - before < 50;
  };
  await expect.poll(isIdle, { timeout: 120_000 }).toBe(true);

  await judge(cubicWith());
  await attribute("data-score").toBe("100");
});
