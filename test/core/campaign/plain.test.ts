import * as fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { TASK_LIMITS } from "../../../worker/core/campaign/limits.ts";
import { plainCampaign, readPlainText } from "../../../worker/core/campaign/plain.ts";
import { campaignSchema } from "../../../worker/core/campaign/schema.ts";
import { parse, write } from "../../../worker/core/index.ts";
import { campaigns, forAll } from "../../support/campaigns.ts";

const schema = campaignSchema(TASK_LIMITS);

test("the quick check takes a value just when the schema does", () => {
  const number = fc.constantFrom(1, 1, 2, 2, 1000, -1, null, 0, -2, 1001, 1.5, "1", Number.NaN);
  const state = fc.record({ a: number, b: number });
  const odd = fc.constantFrom(null, [1, 1], { a: 1, c: 1 }, { a: 1, b: 1, c: 1 });
  const states = fc.array(
    fc.oneof({ arbitrary: state, weight: 9 }, { arbitrary: odd, weight: 1 }),
    { maxLength: 2 },
  );
  forAll(fc.record({ k: number, states }), 5000, (value) => {
    expect(plainCampaign(value, TASK_LIMITS) !== undefined).toBe(v.is(schema, value));
  });
});

test("the quick reader takes what is written, and nothing that the full reader reads otherwise", () => {
  const slip = fc.constantFrom("", "-", "0", "1", " ", "\n", " 000", "-1");
  forAll(fc.tuple(campaigns(3), fc.nat(), fc.nat(2), slip), 5000, ([campaign, at, cut, added]) => {
    const text = write(campaign);
    expect(readPlainText(text, TASK_LIMITS)).toEqual(campaign);
    const damaged = [...text].toSpliced(at % text.length, cut, added).join("");
    const quick = readPlainText(damaged, TASK_LIMITS);
    // A comment sends it the long way.
    if (quick) expect(parse(`${damaged} #`)).toEqual(quick);
  });
});
