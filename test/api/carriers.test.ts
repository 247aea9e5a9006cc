import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { encodeToken } from "../../worker/core/campaign/share.ts";
import { generate, write } from "../../worker/core/index.ts";
import { startWorker } from "../support/worker.ts";

const { request, post, stop } = await startWorker();
afterAll(stop);

const SAMPLE = "3\n3\n1 5\n2 3\n4 5\n";
const TOKEN = "103Hq6xQ02Bxcq63rx1Eb";
const json = async (reply) => (await reply).json();
const escaped = encodeURIComponent;
const joined = (fields, joint = "&") =>
  fields.map(([name, value]) => `${escaped(name)}=${escaped(value)}`).join(joint);

/** A multipart form as a client writes it. */
function multipart(fields, { isBare = false, eol = "\r\n", type = '; boundary="a b"' } = {}) {
  // .NET quotes a name only if it must.
  const quoted = (name) => (isBare && /^\w+$/.test(name) ? name : `"${name}"`);
  const parts = fields.map(
    ([name, value, more = ""]) =>
      `--a b\nContent-Type: text/plain\nContent-Disposition: form-data; name=${quoted(name)}${more}\n\n${value}\n`,
  );
  const body = Buffer.from(`${parts.join("")}--a b--\n`.replaceAll("\n", eol), "latin1");
  return post("solve", body, { "Content-Type": `multipart/form-data${type}` });
}

const link = (campaign, fields, joint) => joined([["s", encodeToken(campaign)], ...fields], joint);
const form = (campaign, fields) => fields.toSpliced(1, 0, ["input", write(campaign)]);
const object = (input, fields) => JSON.stringify({ ...Object.fromEntries(fields), input }, null, 1);
const JOINTS = ["&", "&amp;", "&amp;amp;", "%26", "?", ";", "%26amp%3B", "\\u0026"];

/** Each sends a campaign and some more fields. */
const CARRIERS = {
  ...Object.fromEntries(
    JOINTS.flatMap((joint) => [
      [`link, ${joint}`, (c, f) => request(`solve?${link(c, f, joint)}`)],
      [
        `link as body, ${joint}`,
        (c, f) => post("solve", `https://a.example/?${link(c, f, joint)}`),
      ],
    ]),
  ),
  "link, encoded again": (c, f) => request(`solve?${escaped(link(c, f))}`),
  "link, encoded twice more": (c, f) => request(`solve?${escaped(escaped(link(c, f)))}`),
  "link in a form": (c, f) => post("solve", joined([["input", `http://a/?${link(c, f)}`]])),
  "typed link, ?": (c, f) => request(`solve?${joined([["input", write(c)], ...f], "?")}`),
  "typed link, encoded again": (c, f) => request(`solve?${escaped(joined(form(c, f)))}`),
  "query and body": (c, f) => post(`solve?${joined(f)}`, write(c)),
  form: (c, f) => post("solve", joined(form(c, f))),
  "form, &amp;": (c, f) => post("solve", joined(form(c, f), "&amp;")),
  "form, not encoded": (c, f) => post("solve", `${joined(f)}&input=Sample\n${write(c)}`),
  multipart: (c, f) => multipart(form(c, f)),
  "multipart, unquoted": (c, f) => multipart(form(c, f), { isBare: true }),
  "JSON, text": (c, f) => post("solve", object(`${write(c)}# “noted”`, f)),
  "JSON, object": (c, f) => post("solve", object(c, f)),
  "JSON, comment": (c, f) => post("solve", `// mine\n${object(c, f)}`),
  "JSON, UTF-16": (c, f) => post("solve", Buffer.from(`\ufeff${object(c, f)}`, "utf16le")),
  "JSON in a form": (c, f) => multipart([["input", object(c, f)]]),
  "JSON string": (c, f) => post(`solve?${joined(f)}`, JSON.stringify(write(c))),
  "query and form": (c, f) => post(`solve?${link(c, [])}`, joined([["a", 1], ...f])),
  "query and JSON": (c, f) => post(`solve?${link(c, [])}`, object(undefined, f)),
};

/** The fields that give a campaign, with some of its options. */
const INPUTS = {
  s: (c, f) => [["s", encodeToken(c)], ...f],
  "a link": (c, f) => [["input", `https://a.example/?${link(c, f)}`]],
  "empty controls": (c, f) => [["input", ""], ...f, ["s", encodeToken(c)], ["input", " "]],
  "an empty s": (c, f) => [["s", ""], ["input", write(c)], ...f],
};
for (const [name, send] of Object.entries({
  query: (fields) => request(`solve?${joined(fields)}`),
  form: (fields) => post("solve", joined(fields)),
  multipart,
  JSON: (fields) => post("solve", JSON.stringify(Object.fromEntries(fields))),
  link: (fields) => post("solve", `https://a.example/?${joined(fields)}`),
})) {
  for (const [input, fieldsOf] of Object.entries(INPUTS))
    CARRIERS[`${input} in ${name}`] = (c, f) => send(fieldsOf(c, f));
}

const capital = (text) => text[0].toUpperCase() + text.slice(1);
/** How a field may be written, and whether it must then be understood. */
const SPELLINGS = [
  [true, (name, value) => [name, value]],
  [true, (name, value) => [name, capital(`${value}`)]],
  [false, (name, value) => [`${name}[]`, value]],
  [false, (name, value) => [` ${name} `, value]],
  [false, (name, value) => [capital(name), value]],
  [false, (name, value) => [name.slice(0, -1), value]],
  [false, (name, value) => [`options[${name}]`, value]],
];

test.each(Object.entries(CARRIERS))(
  "%s: the reply of the plain query, or a 400 that names the option",
  async (_name, send) => {
    const requests = fc.record({
      campaign: fc.nat(999).map((seed) => generate({ seed, n: 6, shape: "uniform" })),
      options: fc.record(
        { collaborators: fc.nat(1), curve: fc.boolean(), format: fc.constantFrom("text", "json") },
        { requiredKeys: [] },
      ),
      others: fc.subarray([
        ["plan", "mine"],
        ["name", "x"],
        ["utm_source", "mail"],
      ]),
      spelling: fc.constantFrom(...SPELLINGS),
    });
    const property = fc.asyncProperty(requests, async ({ campaign, options, others, spelling }) => {
      const [isOrdinary, spell] = spelling;
      const fields = Object.entries(options);
      const plain = await request(`solve?${link(campaign, fields)}`);
      const reply = await send(campaign, [...others, ...fields.map((field) => spell(...field))]);
      const [expected, text] = await Promise.all([plain.text(), reply.text()]);
      if (isOrdinary || reply.ok) expect(text).toBe(expected);
      else expect(JSON.parse(text).errors[0].code).toBe("bad-option");
    });
    await fc.assert(property, { seed: 34, numRuns: 20 });
  },
);

test.each([
  [5.5, { collaborators: "" }],
  [5.5, { collaborators: null, name: { first: "Rie" } }],
  [7, { collaborators: 0, plan: [] }],
  [7, { collaborators: "0", output: "5.5" }],
])("JSON gives %f with %j", async (hours, keys) => {
  const body = JSON.stringify({ input: SAMPLE, ...keys });
  expect((await json(post("solve", body))).hours).toBe(hours);
});

test("a reply is an input wherever one is read, and an option put into it counts", async () => {
  const reply = await json(request(`solve?s=${TOKEN}&curve=true`));
  const sent = (route, body) => json(post(route, JSON.stringify(body)));
  expect((await sent("check", { input: reply, output: "5.5" })).verdict).toBe("accepted");
  expect((await sent("solve", { input: reply, collaborators: 0 })).hours).toBe(7);
  expect((await sent("solve", { ...reply, collaborators: 0 })).hours).toBe(7);
});

test.each([
  ["bad-option", "solve", JSON.stringify({ input: SAMPLE, options: { collaborators: 0 } })],
  ["bad-option", "solve", JSON.stringify({ input: SAMPLE, options: [{ collaborators: 0 }] })],
  ["bad-option", "solve?curve", SAMPLE],
  ["bad-option", "solve?collaborators=0..2", SAMPLE],
  ["bad-option", "solve?collaborators=0,+2", SAMPLE],
  ["bad-option", "solve?collaborators=0+to+2", SAMPLE],
  ["ambiguous", "solve", `http://x/?s=${TOKEN}&input=1+1+9+-1`],
  ["ambiguous", `solve?s=${TOKEN}`, "1 1 7 7"],
  ["ambiguous", "solve", `input=1+1+7+7&s=${TOKEN}`],
  ["ambiguous", "solve?collaborators=1", `https://a.example/?s=${TOKEN}&collaborators=0`],
])("%s: %s with %j", async (code, path, body) => {
  expect((await json(post(path, body))).errors[0].code).toBe(code);
});

test.each([
  [`solve?s=${TOKEN}`, SAMPLE],
  ["solve", `s=Send&input=${escaped(SAMPLE)}&${"note=1&".repeat(190)}`],
  [`solve?next=${escaped("https://a.example/?format=xml")}`, SAMPLE],
])("%s is still answered", async (path, body) => {
  expect((await json(post(path, body))).hours).toBe(5.5);
});

test("a sentence that ends after an option may go on with a number", async () => {
  expect((await json(request(`solve?s=${TOKEN}&collaborators=0。2人で`))).hours).toBe(7);
});

test.each(["query", "form", "multipart", "JSON", "link", "link, encoded again"])(
  "200 fields pass, and 201 do not: %s",
  async (carrier) => {
    const others = (count) => Array.from({ length: count - 1 }, (_, i) => [`a${i}`, 1]);
    const send = CARRIERS[`s in ${carrier}`] ?? CARRIERS[carrier];
    expect((await send(generate({ n: 2 }), others(200))).status).toBe(200);
    expect((await json(send(generate({ n: 2 }), others(201)))).errors[0].code).toBe("too-large");
  },
);

test("the limit holds for a link that check is given, and for inputs inside inputs", async () => {
  const input = `http://x/?s=${TOKEN}${"&a%3D1".repeat(200)}`;
  const nested = [1, 2, 3, 4].reduce((text) => JSON.stringify(text), SAMPLE);
  for (const reply of [
    post("check", JSON.stringify({ input, output: "1" })),
    post("solve", nested),
  ])
    expect((await json(reply)).errors[0].code).toBe("too-large");
});

test("a browser's form has an unchosen file box, a checkbox and an empty number", async () => {
  const fields = [
    ["input", SAMPLE],
    ["input", "", '; filename=""'],
    ["curve", "on"],
    ["collaborators", ""],
  ];
  expect((await json(multipart(fields))).curve).toHaveLength(3);
});

test("a file's name may be in a code page, as curl sends it on Windows", async () => {
  const fields = [["input", SAMPLE, '; filename="\x93\xfc\x97\xcd.txt"']];
  expect((await json(multipart(fields))).hours).toBe(5.5);
});

test.each([{ eol: "\n" }, { type: "" }, { type: "; boundary=other" }])(
  "multipart with %j is told what it lacks",
  async (options) => {
    expect((await json(multipart([["input", SAMPLE]], options))).detail).toMatch(/CRLF.*boundary/);
  },
);
