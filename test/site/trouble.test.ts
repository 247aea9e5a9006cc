import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ORIGIN, visit } from "../support/browser.ts";
import { newAddress, waitForRoomInWindow } from "../support/limiter.ts";

const SOLVE = "**/api/v1/solve*";

test("a slow reply shows as loading, and is dropped once overtaken", async () => {
  const { page, press, answer, textOf } = await visit();
  await answer().toBe("5.500000000000000");
  const held = Promise.withResolvers();
  await page.route(SOLVE, held.resolve, { times: 1 });
  await press("Sample 2");
  const slow = await held.promise;
  await textOf(".result > [role=status]").toBe("Solving…");
  await press("Sample 3");
  await answer().toBe("11.500000000000000");
  const address = await page.evaluate(() => location.href);

  await Promise.all([page.waitForEvent("requestfinished"), slow.continue()]);
  // A whole exchange with the server gives the late reply its chance to show.
  await press("Check");
  await textOf(".verdict").toContain("Format error");
  expect([await page.innerText("#answer"), page.url()]).toEqual(["11.500000000000000", address]);
});

test("an edit makes the result stale, unless the campaign is the same", async () => {
  const { page, answer, textOf } = await visit("/?input=1+1+5+-1");
  await answer().toBe("5.000000000000000");
  for (const [text, notice] of [
    ["1 1 6 -1", /earlier input/],
    ["1\n1\n5 -1", /^$/],
    ["1 1", /earlier input/],
  ]) {
    await page.fill("#input", text);
    await textOf(".stale").toMatch(notice);
  }
});

test("offline, then a server error, then an answer", async () => {
  const { page, press, answer, textOf } = await visit("/", { expectsFailedRequests: true });
  await answer().toBe("5.500000000000000");
  await page.context().setOffline(true);
  await press("Sample 2");
  await textOf("[role=alert]").toBe("You are offline.");
  await page.context().setOffline(false);
  await page.route(SOLVE, (route) => route.fulfill({ status: 503, body: "<h1>Down</h1>" }), {
    times: 1,
  });
  await press("Try again");
  await textOf("[role=alert]").toContain("error 503");
  await press("Try again");
  await answer().toBe("32.000000000000000");
  await textOf("[role=alert]").toBe("");
});

test("the real limiter's 429 shows the time to wait", async () => {
  const { address, press, textOf } = await visit("/", { expectsFailedRequests: true });
  await waitForRoomInWindow(20);
  for (let status = 200; status === 200; ) {
    const reply = await fetch(`${ORIGIN}/api/v1/generate?n=1`, {
      headers: { "CF-Connecting-IP": address },
    });
    status = reply.status;
    expect(await reply.text()).toMatch(status === 200 ? /^1\n/ : /The limit is 60/);
  }
  await press("Sample 2");
  await textOf("[role=alert]").toContain("Too many requests");
  await textOf("[role=timer]").toMatch(/Wait up to 5\d seconds/);
});

test.each([
  [429, "<h1>Error 1027</h1>", "today's requests"],
  [404, readFileSync("site/dist/404.html", "utf8"), "service is unavailable"],
  [503, "error code: 1102", "computing time"],
  [414, "<h1>URI too long</h1>", "before it reached the solver (error 414)"],
  [200, "<h1>Sign in to this network</h1>", "before it reached the solver"],
])("a reply %i from outside our handler is explained", async (status, body, words) => {
  const { page, press, textOf, contentOf } = await visit("/", { expectsFailedRequests: true });
  await page.route(SOLVE, (route) => route.fulfill({ status, body, contentType: "text/html" }));
  await press("Sample 2");
  await textOf("[role=alert]").toContain(words);
  await contentOf().toMatch(/^7\n4\n/);
});

test("a streamed body past the limit gets its 413 through the site, which then goes on", async () => {
  // A client that went on writing might find the connection closed before it read the reply.
  async function* parts(size, isOpen) {
    const text = "1 1 1 1".padEnd(size);
    for (const part of text.match(/.{1,8192}/g)) yield Buffer.from(part);
    if (isOpen) await new Promise(() => {});
  }
  const send = (size, isOpen) =>
    fetch(`${ORIGIN}/api/v1/solve`, {
      method: "POST",
      body: ReadableStream.from(parts(size, isOpen)),
      duplex: "half",
      headers: { "CF-Connecting-IP": newAddress() },
    });
  const statuses = [];
  const over = 128 * 1024 + 1;
  for (const body of [[over], [9], [over, true], [9]]) statuses.push((await send(...body)).status);
  expect(statuses).toEqual([413, 200, 413, 200]);
});
