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
function multipart(fields, { quote = '"', eol = "\r\n", type = '; boundary="a b"' } = {}) {
  const boundary = type ? "a b" : "ab";
  const parts = fields.map(
    ([name, value]) =>
      `--${boundary}\nContent-Type: text/plain\nContent-Disposition: form-data; name=${quote}${name}${quote}\n\n${value}\n`,
  );
  const body = `${parts.join("")}--${boundary}--\n`.replaceAll("\n", eol);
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
  "multipart, unquoted": (c, f) => multipart(form(c, f), { quote: "" }),
  "multipart, LF": (c, f) => multipart(form(c, f), { eol: "\n" }),
  "multipart, no boundary named": (c, f) => multipart(form(c, f), { type: "" }),
  "JSON, text": (c, f) => post("solve", object(`${write(c)}# “noted”`, f)),
  "JSON, object": (c, f) => post("solve", object(c, f)),
  "JSON, comment": (c, f) => post("solve", `// mine\n${object(c, f)}`),
  "JSON, UTF-16": (c, f) => post("solve", Buffer.from(`\ufeff${object(c, f)}`, "utf16le")),
  "JSON in a form": (c, f) => multipart([["input", object(c, f)]]),
};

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
  ["bad-option", "solve?curve", SAMPLE],
  ["ambiguous", `solve?s=${TOKEN}`, "1 1 7 7"],
  ["ambiguous", "solve", `input=1+1+7+7&s=${TOKEN}`],
  ["ambiguous", "solve?collaborators=1", `https://a.example/?s=${TOKEN}&collaborators=0`],
])("%s: %s with %j", async (code, path, body) => {
  expect((await json(post(path, body))).errors[0].code).toBe(code);
});

test.each([
  [`solve?s=${TOKEN}`, SAMPLE],
  ["solve", `s=Send&input=${escaped(SAMPLE)}&${"note=1&".repeat(300)}`],
  [`solve?next=${escaped("https://a.example/?format=xml")}`, SAMPLE],
])("%s is still answered", async (path, body) => {
  expect((await json(post(path, body))).hours).toBe(5.5);
});

test("a sentence that ends after an option may go on with a number", async () => {
  expect((await json(request(`solve?s=${TOKEN}&collaborators=0。2人で`))).hours).toBe(7);
});

test("a long form keeps its options, and is refused only for too many fields of ours", async () => {
  const long = (last) =>
    json(post("solve", `${"note=1&".repeat(300)}input=${escaped(SAMPLE)}&${last}`));
  expect((await long("amp;collaborators[]=0")).hours).toBe(7);
  expect((await long("colaborators=0")).errors[0].code).toBe("bad-option");
  expect((await long("input=&".repeat(200))).errors[0].code).toBe("too-large");
});
