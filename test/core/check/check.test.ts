import * as fc from "fast-check";
import { expect, test } from "vitest";
import { SAMPLES, TRAPS } from "../../../worker/core/campaign/examples.ts";
import { check, InputError, solve } from "../../../worker/core/index.ts";
import { campaigns, forAll } from "../../support/campaigns.ts";
import { cubicCurve, greedyHours } from "../../support/reference.js";

const HUNDRED = { k: 1, states: [{ a: 100 }] };
const [GREEDY_TRAP, PRECISION_TRAP] = TRAPS.map(({ campaign }) => campaign);
const SAMPLE_4 = SAMPLES[3].campaign;

test.each([
  ["100", "accepted", "0"],
  [" 0100.000\r\n\n", "accepted", "0"],
  ["100.01", "accepted", "0.01"],
  ["99.99", "accepted", "-0.01"],
  ["100.0100000000000001", "wrong-answer", "0.0100000000000001"],
  [`99.98${"9".repeat(38)}`, "wrong-answer", `-0.01${"0".repeat(37)}1`],
  ["-100", "wrong-answer", "-200"],
])("%j for 100 is %s", (output, verdict, difference) => {
  expect(check(HUNDRED, output)).toMatchObject({
    verdict,
    difference,
    expected: "100.000000000000000",
  });
});

test("compares with the fraction, not with the rounded answer", () => {
  expect(solve(SAMPLE_4).fraction).toBe("373/6");
  expect(check(SAMPLE_4, `62.17${"6".repeat(50)}`).verdict).toBe("accepted");
  expect(check(SAMPLE_4, `62.17${"6".repeat(50)}7`).verdict).toBe("wrong-answer");
});

test("the verdict is exact to the last of any number of digits", () => {
  const cases = fc.tuple(
    campaigns(60),
    fc.integer({ min: 3, max: 2000 }),
    fc.constantFrom(1n, -1n),
  );
  forAll(cases, 300, ([campaign, places, side]) => {
    const [p, q] = solve(campaign).fraction.split("/").map(BigInt);
    const scale = 10n ** BigInt(places);
    const bound = (100n * p + side * q) * scale;
    for (const step of [-1n, 0n, 1n]) {
      const digits = bound / (100n * q) + step;
      const output = `${digits / scale}.${`${digits % scale}`.padStart(places, "0")}`;
      const { verdict, difference } = check(campaign, output);
      const isInside = side * (digits * 100n * q - bound) <= 0n;
      expect(verdict).toBe(isInside ? "accepted" : "wrong-answer");
      expect(/^-?0\.01\d*[1-9]$/.test(difference)).toBe(!isInside);
    }
  });
});

test.each([`1${"0".repeat(500)}`, `-${"9".repeat(500)}`, "7".repeat(181), `${"0".repeat(500)}7`])(
  "the difference of long whole number %# is exact",
  (output) => expect(check(HUNDRED, output).difference).toBe(`${BigInt(output) - 100n}`),
);

test.each([
  ["5\0", "NUL"],
  ["100.0\0\n", "NUL"],
  ["100\0\n\0", "NUL"],
  ["\x00100", "NUL"],
  ["1\x000\x000\x00\n\x00", "UTF-16 with no byte-order mark"],
  ["5,5", "decimal comma"],
  ["10.001,833\n", "decimal comma"],
  ["10,001.833", "group thousands"],
])("the bytes of %j are told of: %s", (output, words) => {
  expect(check(HUNDRED, Buffer.from(output)).hint.message).toContain(words);
});

test.each([
  ["", "no-output"],
  ["\n", "no-output"],
  ["1e2", "exponent"],
  ["1.00000E+02", "exponent"],
  ["NaN", "not-finite"],
  ["-nan", "not-finite"],
  ["inf", "not-finite"],
  ["100\n100", "extra-output"],
  ["answer: 100", "extra-output"],
  ...["100.", ".5", "+100", "100,0", "0x64", "１００", "100\0", "100\u00a0"].map((output) => [
    output,
    "not-a-number",
  ]),
])("%j is a format error: %s", (output, code) => {
  expect(check(HUNDRED, output)).toMatchObject({
    verdict: "format-error",
    difference: null,
    hint: { code },
  });
});

test.each([
  ["UTF-8 with a mark", Buffer.from("\ufeff100\n")],
  ["UTF-16LE", Buffer.from("\ufeff100\r\n", "utf16le")],
  ["UTF-16BE", Buffer.from("\ufeff100\n", "utf16le").swap16()],
])("reads an output in %s", (_name, bytes) => {
  expect(check(HUNDRED, bytes).verdict).toBe("accepted");
});

test.each([
  ["18", "greedy", GREEDY_TRAP],
  ["18.004", undefined, GREEDY_TRAP],
  ["10001.8", "six-digits", PRECISION_TRAP],
  ["10002", "whole-number", PRECISION_TRAP],
  ["62.000000", "whole-number", SAMPLE_4],
  ["24", "collaborator-count", GREEDY_TRAP],
  ["16.5", "too-low", GREEDY_TRAP],
  ["23", undefined, GREEDY_TRAP],
  ["9".repeat(400), undefined, GREEDY_TRAP],
])("hint %#: %s", (output, code, campaign) => {
  const { verdict, hint } = check(campaign, output);
  expect([verdict, hint?.code]).toEqual(["wrong-answer", code]);
});

test("the best time with any other count is recognised, and a near miss is not", () => {
  forAll(fc.tuple(campaigns(150), fc.nat()), 400, ([campaign, pick]) => {
    const curve = cubicCurve(campaign);
    const hours = curve[pick % curve.length];
    const { verdict, hint } = check(campaign, hours.toFixed(9));
    if (verdict === "accepted") return expect(hours - Math.min(...curve)).toBeLessThan(0.0101);
    expect(["collaborator-count", "greedy", "whole-number", "six-digits"]).toContain(hint.code);
    const named = /with (\d+) collab/.exec(hint.message)?.[1];
    if (named) expect(curve[named]).toBeCloseTo(hours, 5);
    if (hint.code === "greedy") expect(greedyHours(campaign)).toBeCloseTo(hours, 5);
    expect(check(campaign, (hours + 0.000037).toFixed(9)).hint).toBeNull();
  });
});

test("any bytes get a verdict; a bad campaign or a number gets our error", () => {
  forAll(fc.uint8Array(), 500, (bytes) => expect(check(HUNDRED, bytes)).toHaveProperty("verdict"));
  expect(() => check({ k: 2, states: [{ a: 1 }] }, "1")).toThrow(InputError);
  expect(() => check(HUNDRED, 100)).toThrow(InputError);
});
