import { connect } from "node:net";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { generate, write } from "../../worker/core/index.ts";
import { startWorker } from "../support/worker.ts";

const { url, request, post, logs, stop } = await startWorker();
afterAll(stop);

const SAMPLE = "3\n3\n1 5\n2 3\n4 5\n";
const INPUT = "input=3+3+1+5+2+3+4+5";
const LINK = "solve?s=103Hq6xQ02Bxcq63rx1Eb";
const json = async (reply) => (await reply).json();
const hoursOf = async (reply) => (await json(reply)).hours;
const faultOf = async (reply) => (await json(reply)).errors?.[0];

function multipart(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

describe("a link as it arrives", () => {
  test.each([".", ")", ").", "。", "を見て", "，你看", " look", "%20look", "?utm_source=x"])(
    "with %j after it",
    async (tail) => {
      expect(await hoursOf(request(LINK + tail))).toBe(5.5);
      expect(await hoursOf(request(`${LINK}&collaborators=0${tail}`))).toBe(7);
      expect(await (await request(`${LINK}&format=text${tail}`)).text()).toMatch(/^5\.50/);
    },
  );

  test.each([
    [`${LINK}please`, 5.5],
    [`solve?${INPUT}).`, 5.5],
    [`${LINK}&amp;collaborators=0`, 7],
    [`${LINK}&collaborators=0.&fbclid=x`, 7],
    [`${LINK}&from=singlemessage&note=1`, 5.5],
    [LINK.replace("solve", "solve/"), 5.5],
  ])("%s", async (path, hours) => expect(await hoursOf(request(path))).toBe(hours));

  test.each([
    [`${LINK.slice(0, -1)}.`, "damaged-token"],
    [`${LINK.replace("Bx", "BX")})`, "damaged-token"],
    [`${LINK}&collaborators=1.5`, "bad-option"],
    [`${LINK}&collaborators=1x`, "bad-option"],
    [`${LINK}&collaborators=0&collaborators=1`, "ambiguous"],
    [`solve?${INPUT}.5`, "not-whole"],
    [`solve?${INPUT}万`, "not-a-number"],
  ])("%s is refused", async (path, code) => expect((await faultOf(request(path))).code).toBe(code));

  test("generate passes over trackers", async () => {
    const reply = await request("generate/?fbclid=a&seed=2&gclid=b&utm_source=c&msclkid=d");
    expect(await reply.text()).toBe(write(generate({ seed: 2 })));
  });
});

describe("options", () => {
  test.each([
    ["a form", `collaborators=0&${INPUT}`],
    ["a form, last", `${INPUT}&curve=&collaborators=0\n`],
    ["a multipart form", multipart({ input: SAMPLE, collaborators: "0", format: "" })],
    ["JSON", JSON.stringify({ input: SAMPLE, collaborators: 0 })],
  ])("are taken from %s, and the reply says whose answer it is", async (_kind, body) => {
    expect(await json(post("solve", body))).toMatchObject({
      hours: 7,
      team: { collaborators: 0, isBest: false, best: { hours: 5.5, collaborators: 1 } },
    });
    expect((await faultOf(post("solve?collaborators=1", body))).code).toBe("ambiguous");
  });

  test.each(["colaborators", "Collaborators", "collaborator", "collabs", "fromat", "curves"])(
    "%s is refused as a misspelling",
    async (name) => {
      for (const reply of [
        request(`${LINK}&${name}=0`),
        post("solve", `${INPUT}&${name}=0`),
        post("solve", multipart({ input: SAMPLE, [name]: "0" })),
        post("solve", JSON.stringify({ input: SAMPLE, [name]: 0 })),
      ]) {
        expect(await faultOf(reply)).toMatchObject({ code: "bad-option", path: name });
      }
    },
  );
});

describe("a body", () => {
  const link = "https://a.example/?x=1&input=1+1+7+7";
  test.each([
    `${SAMPLE}# ${link}\n`,
    `// ${link}&y=2\n${SAMPLE}`,
    `3 3 1 5 2 3 4 5 # ${link}`,
    `seed=9\n${SAMPLE}# ${link}`,
    `from=https://a.example/&${INPUT}`,
    JSON.stringify({ input: SAMPLE }),
    JSON.stringify({ input: SAMPLE, output: "1" }),
    `See https://a.example/ja/?${LINK.split("?")[1]}.`,
  ])("%j is sample 1", async (body) => expect(await hoursOf(post("solve", body))).toBe(5.5));

  test("with a fault is not answered by the link in its comment", async () => {
    expect((await faultOf(post("solve", `1\n1\n7 3\n# ${link}`))).code).toBe("b-below-a");
  });

  test("may be a solution that we gave out, of any team and size", async () => {
    const text = write(generate({ n: 500, k: 500 }));
    const saved = await json(post("solve?collaborators=3&curve=true", text));
    expect(await json(post("solve", JSON.stringify(saved, null, 2)))).toEqual(
      await json(post("solve", text)),
    );
  });

  test.each([
    [gzipSync(SAMPLE), {}, "gzip"],
    [brotliCompressSync(SAMPLE.repeat(9)), { "Content-Encoding": "br" }, "compressed"],
    [Buffer.from("PK\x03\x04\x14\0\x06\0"), {}, ".xlsx"],
    ["1 5\n2 3\n4 5\n", {}, "N and K are missing"],
  ])("that is no campaign is told why: %#", async (body, headers, words) => {
    expect((await faultOf(post("solve", body, headers))).message).toContain(words);
  });

  test.each(["Content-Length: 99\r\n\r\n3 3", "Transfer-Encoding: chunked\r\n\r\n3\r\n3 3\r\n"])(
    "that breaks off is not logged as our bug: %#",
    async (rest) => {
      const socket = connect(Number(url.port), url.hostname);
      socket.write(`POST /api/v1/solve HTTP/1.1\r\nHost: ${url.host}\r\n${rest}`);
      // Each whole exchange gives the Worker time for the broken one.
      await (await request(LINK)).text();
      socket.destroy();
      for (let i = 0; i < 3; i++) await (await request(LINK)).text();
      expect(logs.join()).not.toContain("unexpected-error");
    },
  );
});

test("a caller is told its own address, and nothing binds the domain to HTTPS", async () => {
  const reply = await request("client", { headers: { "CF-Connecting-IP": "192.0.2.7" } });
  expect(await reply.json()).toEqual({ address: "192.0.2.7" });
  expect(reply.headers.get("Cache-Control")).toBe("no-store");
  expect(reply.headers.has("Strict-Transport-Security")).toBe(false);
});
