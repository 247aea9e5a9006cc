import * as fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { InputError, parse, solve, write } from "../../../worker/core/index.ts";
import { campaigns, forAll, SAMPLE_3 } from "../../support/campaigns.ts";
import { SAVED_FILES, UNREAD_FILES } from "../../support/saved-files.ts";

function faultsOf(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
  return [];
}

describe("input as people save and paste it", () => {
  test.each(Object.entries(SAVED_FILES))("%s", (_kind, source) => {
    expect(write(parse(source))).toBe(SAMPLE_3);
  });

  test.each(Object.entries(UNREAD_FILES))("%s is refused for its encoding", (_kind, source) => {
    expect(() => parse(source)).toThrow("not in UTF-8");
  });

  test("a comma parts cells in a CSV, even before three digits", () => {
    expect(parse("1\n1\n5,100\n").states).toEqual([{ a: 5, b: 100 }]);
  });

  test("a title's number is not N", () => {
    expect(write(parse("Sample Input 2\n1\n1\n3 4"))).toBe("1\n1\n3 4\n");
  });
});

describe("refusals", () => {
  // biome-ignore format: one case a line
  test.each([
    ["", "empty", undefined, undefined, "there is no input"],
    [" \n,,\n", "empty", undefined, undefined, "there is no input"],
    ["hello", "not-a-number", 1, 1, "expected N"],
    ["Sample Input 1 1 1 5 6", "not-a-number", 1, 1, "expected N"],
    ["5x\n1\n1 1", "not-a-number", 1, 1, '"5x"'],
    ["0\n1", "out-of-range", 1, 1, "N must be"],
    ["501\n1", "over-limit", 1, 1, "1 to 500"],
    ["1", "missing", 1, 2, "ends before K"],
    ["5\n3\n4 -1\n5 -1\n6\n", "missing", 5, 2, "N says 5 states, but the input ends inside state 3"],
    ["3\n1\n4,\n5,6\n7,8", "missing", 3, 1, "Write -1"],
    ["3\n1\n4 5\n5 6 7\n7 8", "extra", 4, 1, "three values"],
    [`${SAMPLE_3}11.5000000000000000\n`, "extra", 8, 1, "looks like the expected output"],
    [`${SAMPLE_3}Sample Output 3\n11.5`, "extra", 8, 1, "looks like the expected output"],
    [`${SAMPLE_3}${SAMPLE_3}`, "extra", 8, 1, '"5" is extra'],
    ["2\r1\r5 4\r3 3", "b-below-a", 3, 3, "must be -1 or at least A"],
    ["2\r\n3\r\n1 1\r\n2 2", "k-above-n", 2, 1, "K is more than N"],
    ["1 0 1 1", "out-of-range", 1, 3, "K must be"],
    ["1 1 0 1", "out-of-range", 1, 5, "A of state 1"],
    ["1 1 1 0", "b-below-a", 1, 7, "found 0"],
    ["1 1 1 -2", "out-of-range", 1, 7, "B of state 1"],
    ["1 1 1 1001", "over-limit", 1, 7, "to 1000"],
    ["2\n1\n1.5 4\n3 3", "not-whole", 3, 1, "whole number"],
    ["1\n1\n1,5;4", "not-whole", 3, 1, '"1,5"'],
    ["2\n2\n1,000 1,000\n5 6", "ambiguous", 3, 1, "thousands separator"],
    ["1\n1\n5 1.000", "ambiguous", 3, 3, "thousands separator"],
    ["1\n1\n5,1,000", "ambiguous", 3, 3, "thousands separator"],
    ['1\n1\n5,"1,000"', "ambiguous", 3, 4, "thousands separator"],
    ["1\n1\n5 1\u202f000", "ambiguous", 3, 3, "thousands separator"],
    ["1\n1\n5 1'000", "ambiguous", 3, 3, "thousands separator"],
    ["1\n1\n1\u200b2 30", "ambiguous", 3, 1, "invisible"],
    ["N = 3\nK = 2\n2 2\n3 4\n5 6", "ambiguous", 1, 1, "may give N"],
    ["3 states\n2 votes\n2 2\n3 4\n5 6", "ambiguous", 1, 1, "may give N"],
    ["1\n1\n1 10²", "not-a-number", 3, 3, "10²"],
    ["1\n1\n1 1E+03", "not-a-number", 3, 3, "in digits"],
    ["1\n1\n1 0x10", "not-a-number", 3, 3, "in digits"],
    ["1\n1\n1 \u202e21", "not-a-number", 3, 3, "\\u{202e}"],
    ["1\n1\n1 \u001b[2J", "not-a-number", 3, 3, "\\u001b"],
    ["4 -1\n5 -1\n7 7", "missing", 1, 1, "N and K are missing"],
    ["A,B\n600,700\n5,6", "missing", 2, 1, "N and K are missing"],
    ["https://a.example/?s=105Tb7XI05TOW3f07fcx2k37yyp", "damaged-token", undefined, undefined, "damaged"],
    ['{"input": {"k":0,"states":[{"a":1}]}}', "out-of-range", 1, 16, "K must be"],
    ["http://x/?s=103Hq6xQ02Bxcq63rx1Eb&input=1+1+9+-1", "ambiguous", undefined, undefined, "one campaign"],
    [`http://x/?input=1+1+9+-1${"&a%3D1".repeat(200)}`, "too-large", undefined, undefined, "200 fields"],
    [`http://x/?input=1+1+9+-1${"&a".repeat(1e6)}`, "too-large", undefined, undefined, "link is longer"],
    ["3\n3\nx y\n2 3\n4 5", "not-a-number", 3, 1, 'found "x"'],
    ["3\n3\nA B\n1 5\nx y\n4 5", "not-a-number", 5, 1, 'found "x"'],
    ["{", "syntax", 1, 2, "not valid JSON"],
    ['{"k":1,\n"states":[{"a":4,}]}', "syntax", 2, 18, "not valid JSON"],
    ['{"k":1,"k":2}', "duplicate-key", 1, 8, '"k"'],
    ['Title\n```\n{"k":0,"states":[{"a":1}]}\n```', "out-of-range", 3, 6, "K must be"],
    [`{${" \n".repeat(9000)}"k":0,"states":[{"a":1}]}`, "out-of-range", 9001, 5, "K must be"],
    [`{"k":"${"\\n".repeat(9000)}",\n    ,}`, "syntax", 2, 5, "not valid JSON"],
    ['{"k":1,"states":[{"a":1,"b":1,"b":2}]}', "duplicate-key", 1, 31, '"b"'],
    ["[]", "wrong-type", 1, 1, "found a list"],
    ["[".repeat(100_000), "too-large", 1, 6, "nested"],
  ])("case %#", (text, code, line, column, words) => {
    const [fault] = faultsOf(() => parse(text));
    expect([fault.code, fault.line, fault.column]).toEqual([code, line, column]);
    expect(fault.message).toContain(words);
  });

  const [, , ...STATES] = SAMPLE_3.split("\n");
  const below = (...head) => [...head, ...STATES].join("\n");
  test.each([
    [below("输入 #3", "复制5", "3"), 2, "a word joined to N"],
    [below("输入 #3复制5", "3"), 1, "a word joined to N"],
    [below("5Copy", "3"), 1, "a word joined to N"],
    ["Copy3\n3\n1 5\n2 3\n4 5", 1, "a word joined to N"],
    ["Sample Input 3\n3\n1 5\n2 3\n4 5", 3, "N or K is missing"],
    [below("Sample Input 3 Sample Output 3", "5 11.500000", "3"), 2, "the expected output"],
    [below("5\t32", "3"), 1, "the expected output"],
    [below("5 3 11.5"), 1, "the expected output"],
    [below("5", "3 11.5"), 2, "K alone"],
    [below("5", "K = 3"), 2, "K must be"],
    [below("5", "five"), 2, 'found "five"'],
    [below("5", "five", "A B"), 2, 'found "five"'],
    ["5,\n3,\n4,\n5,\n6,\n7,7\n8,8\n", 3, "B of state 1 is blank"],
    ["2\t\n1\t\n4\t5\n6\t\n", 4, "B of state 2 is blank"],
    ["2;\n1;\n;5\n6;7", 3, "A of state 1 is blank"],
    ["3,\n1,\n4,5\n,\n6,7", 4, "A of state 2 is blank"],
    ["2,\n1,\n4,\n5,\n6,7", 3, "B of state 1 is blank"],
    ["2\n1\n4,#N/A\n6,7", 3, 'found "#N/A"'],
    ["2\n1\nnote\u001b2\n4 5\n6 7", 3, "A of state 1 must be"],
    ["3\n1\n4 5\n1 2 3 4\n6 7", 4, "found 4 values"],
  ])("%j has one fault, on line %i", (text, line, words) => {
    expect(faultsOf(() => parse(text))).toMatchObject([
      { line, message: expect.stringContaining(words) },
    ]);
  });

  test.each([
    ['{"k":1,"states":[{"a":4}],"see":"http://x#y"}', "unknown-key", "see"],
    ['{"k":1,"states":[{"a":4,"bb":5}]}', "unknown-key", "states[0].bb"],
    ['{"k":1,"states":[{"a":4,"__proto__":5}]}', "unknown-key", "states[0].__proto__"],
    ['{"k":1,"n":1,"states":[{"a":4}]}', "unknown-key", "n"],
    ['{"k":1,"states":[{"b":4}]}', "missing", "states[0].a"],
    ['{"k":1,"states":[[4,5]]}', "wrong-type", "states[0]"],
    ['{"k":1,"states":[{"a":"4"}]}', "wrong-type", "states[0].a"],
    ['{"k":1,"states":[{"a":1e999}]}', "not-whole", "states[0].a"],
    ['{"k":1,"states":[]}', "missing", "states"],
    [JSON.stringify({ k: 1, states: Array(501).fill({ a: 1 }) }), "over-limit", "states"],
  ])("JSON case %# names its path", (text, code, path) => {
    expect(faultsOf(() => parse(text))[0]).toMatchObject({ code, path, line: 1 });
  });

  test("faults of every kind come together, in order, up to 20", () => {
    const faults = faultsOf(() => parse(`30\n1\n${"5 4\nx 1\n0 1\n".repeat(10)}`));
    expect(faults.map(({ line }) => line)).toEqual(Array.from({ length: 20 }, (_, i) => i + 3));
    expect(faults.slice(0, 3).map(({ code }) => code)).toEqual([
      "b-below-a",
      "not-a-number",
      "out-of-range",
    ]);
  });

  test("a huge list is refused without a look at its elements", () => {
    const states = Array(1e6);
    Object.defineProperty(states, 0, { get: () => expect.unreachable() });
    expect(faultsOf(() => solve({ k: 1, states }))[0].code).toBe("over-limit");
  });

  test("any value at all gives our own error", () => {
    forAll(fc.anything(), 500, (value) => {
      expect(() => solve(value)).toThrow(InputError);
      expect(() => parse(value)).toThrow(InputError);
    });
  });
});

describe("properties", () => {
  test("what is written is read back", () => {
    forAll(campaigns(500), 100, (campaign) => {
      expect(parse(write(campaign))).toEqual(campaign);
      expect(parse(JSON.stringify(campaign, null, 1))).toEqual(campaign);
      expect(parse(write(campaign).replaceAll(" ", ","))).toEqual(campaign);
    });
  });

  test("in any encoding, a file gives its own campaign, or is refused for its encoding", () => {
    const fullWidth = (text) =>
      text.replace(/[!-~]/g, (c) => String.fromCharCode(c.charCodeAt(0) + 0xfee0));
    const spellings = [(line) => line, fullWidth, (line) => line.replace(" ", "\u3000")];
    // A first state of 2 and 2, above two more, reads as N and K.
    const traps = fc.constantFrom(...["3 1 2 2 3 4 5 6", "2 2 1 1 1 1"].map((text) => parse(text)));
    const files = fc.record({
      campaign: fc.oneof(campaigns(4), traps),
      title: fc.constantFrom("", "入力例 1\n", "例\n", "Input\n"),
      joint: fc.constantFrom("\n", " "),
      spelt: fc.array(fc.oneof(fc.constant(0), fc.nat(2)), { minLength: 7 }),
      encoding: fc.constantFrom("utf8", "utf16le", "utf16be", "cp932", "gbk", "euc-jp", "big5"),
      addBOM: fc.boolean(),
    });
    forAll(files, 3000, ({ campaign, title, joint, spelt, encoding, addBOM }) => {
      const clean = write(campaign).replace("\n", joint);
      const lines = clean.split("\n").map((line, at) => spellings[spelt[at]](line));
      const bytes = iconv.encode(title + lines.join("\n"), encoding, { addBOM });
      const [fault] = faultsOf(() => expect(parse(bytes)).toEqual(campaign));
      const isPlain = !encoding.includes("16") && joint === "\n" && lines.join("\n") === clean;
      if (isPlain || (addBOM && encoding.includes("utf"))) expect(fault).toBeUndefined();
      else expect(fault?.message ?? "UTF-8").toContain("UTF-8");
    });
  });

  test("white space never changes the campaign", () => {
    const gap = fc.constantFrom(" ", "\t", "\n", "\r", "\r\n", "\u00a0", "\u3000", " \u200b", "\f");
    forAll(fc.tuple(campaigns(6), fc.array(gap, { minLength: 14 })), 500, ([campaign, gaps]) => {
      const unused = gaps.values();
      expect(parse(write(campaign).replace(/\s/g, () => unused.next().value))).toEqual(campaign);
    });
  });

  test("arbitrary bytes and damaged files give a valid campaign or our own error", () => {
    const damaged = fc
      .tuple(fc.constantFrom(...Object.values(SAVED_FILES)), fc.nat(), fc.nat(3), fc.uint8Array())
      .map(([source, at, cut, noise]) => {
        const bytes = [...Buffer.from(source)];
        return Uint8Array.from(bytes.toSpliced(at % bytes.length, cut, ...noise.slice(0, 2)));
      });
    forAll(fc.oneof(fc.uint8Array({ maxLength: 200 }), damaged), 10_000, (bytes) => {
      if (faultsOf(() => parse(bytes)).length === 0) {
        expect(solve(parse(bytes)).hours).toBeGreaterThan(0);
      }
    });
  });
});
