import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { campaignInLink } from "../../../worker/core/campaign/link.ts";
import { decodeToken, encodeToken } from "../../../worker/core/campaign/share.ts";
import { generate, InputError, parse } from "../../../worker/core/index.ts";
import { campaigns, forAll, SAMPLE_3 } from "../../support/campaigns.ts";

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** A token made by the documented steps alone. */
function byTheManual(version, values) {
  const base62 = (value, length) =>
    Array.from({ length }, (_, i) => DIGITS[Math.floor(value / 62 ** (length - 1 - i)) % 62]).join(
      "",
    );
  let token = version;
  for (let i = 0; i < values.length; i += 4) {
    const [w, x = 0, y = 0, z = 0] = values.slice(i);
    token += base62(((w * 1001 + x) * 1001 + y) * 1001 + z, 7);
  }
  return token + base62(crc32(token), 6);
}

// Users hold links like these. They must open in every release.
test.each([
  ["103Hq6xQ02Bxcq63rx1Eb", "3 3 1 5 2 3 4 5"],
  ["105Tb7XI05TOW3f07fcx2k37yypD", SAMPLE_3],
  ["102BtP87Hep0NK40traV4", "2 1 1000 1000 1000 -1"],
])("the token %s stays as it is", (token, text) => {
  expect(decodeToken(token)).toEqual(parse(text));
  expect(encodeToken(parse(text))).toBe(token);
});

test("the longest token stays as it is, within 1,800 characters", () => {
  const token = encodeToken(generate({ seed: 1 }));
  expect(token).toHaveLength(1764);
  expect(createHash("sha256").update(token).digest("hex").slice(0, 16)).toBe("ff604284003efa27");
});

test("a token follows the manual, and gives its campaign back", () => {
  forAll(campaigns(500), 200, (campaign) => {
    const { k, states } = campaign;
    const token = encodeToken(campaign);
    expect(token).toBe(
      byTheManual("1", [states.length, k, ...states.flatMap((s) => [s.a, s.b ?? 0])]),
    );
    expect(decodeToken(token)).toEqual(campaign);
  });
});

test("a cut or altered token is refused as such", () => {
  const change = fc.tuple(fc.nat(), fc.constantFrom(0, 1, 2, 9999), fc.string({ maxLength: 2 }));
  forAll(fc.tuple(campaigns(40), change), 3000, ([campaign, [position, cut, noise]]) => {
    const token = encodeToken(campaign);
    const at = position % token.length;
    const damaged = token.slice(0, at) + noise + token.slice(at + cut);
    if (damaged !== token) expect(() => decodeToken(damaged)).toThrow("damaged");
  });
});

test("in a link, words may follow a token, but a cut or altered one is not another campaign", () => {
  const change = fc.tuple(fc.nat(), fc.string({ minLength: 1, maxLength: 9, unit: "grapheme" }));
  forAll(fc.tuple(campaigns(40), change), 500, ([campaign, [position, tail]]) => {
    const token = encodeToken(campaign);
    expect(campaignInLink(token + tail)).toEqual(campaign);
    const cut = token.slice(0, position % token.length) + tail;
    if (!cut.startsWith(token)) expect(() => campaignInLink(cut)).toThrow("damaged");
  });
});

test("a right checksum does not excuse wrong contents", () => {
  expect(() => decodeToken(byTheManual("2", [1, 1, 1, 1]))).toThrow("version 2");
  for (const values of [[], [2, 1, 1, 1], [1, 1, 1, 1, 1, 1], [1, 2, 1, 1], [1, 1, 5, 4], [0, 0]]) {
    expect(() => decodeToken(byTheManual("1", values))).toThrow(InputError);
  }
});
