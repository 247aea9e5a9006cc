import * as fc from "fast-check";
import { expect, test } from "vitest";
import { withoutCulprits } from "../../../worker/judge/instrument/culprits.ts";
import { mendsError, proofOf } from "../../../worker/judge/mend/decide.ts";

const board = [];

// biome-ignore format: one proof a line
test.each([
  ["no failure is left", { board, failure: undefined }, "final"],
  ["it is too slow where it was before", { board, failure: { isHeavy: true, wasHeavy: true } }, "final"],
  ["it has become too slow", { board, failure: { isHeavy: true } }, "neither"],
  ["a reset has made it too slow", { board, edit: { costsTime: true }, failure: { isHeavy: true } }, "final"],
  ["it compiles at last, and is too slow", { board, before: { wasBuilt: false }, failure: { isHeavy: true } }, "final"],
  ["it compiles at last, and is wrong", { before: { wasBuilt: false }, failure: { isEasier: true } }, "progress"],
  ["it fails on another case", { failure: {} }, "progress"],
  ["it fails as before", { failure: { isSame: true } }, "neither"],
  ["it fails on a smaller case", { failure: { isEasier: true } }, "neither"],
  ["a slow program has become wrong", { before: { wasOnlySlow: true }, failure: {} }, "neither"],
  ["it fails as before, but a diagnostic is mended", { edit: { isPointedAt: true }, before: { hadDiagnostics: true }, failure: { isSame: true } }, "progress"],
  ["it fails as before, and only a cause pointed at the edit", { edit: { isPointedAt: true }, failure: { isSame: true } }, "neither"],
])("%s", (_name, { before, ...seen }, expected) => {
  const proof = proofOf({ edit: {}, before: { wasBuilt: true, ...before }, ...seen });
  expect(proof.isFinal ? "final" : proof.isProgress ? "progress" : "neither").toBe(expected);
  expect(proof.board).toBe(seen.board);
});

test.each([
  ["character", 5, "x", true],
  ["syntax", 7, "x", true],
  ["syntax", 6, "y", false],
  ["name", 5, "y", true],
  ["name", 5, "x", false],
])("after an edit of %s, an error on line %i about %s is a new one: %s", (kind, line, term, is) => {
  const error = (line, term) => ({ places: [{ line }], terms: [term] });
  expect(mendsError({ kind }, error(5, "x"), error(line, term))).toBe(is);
});

test("an error that names no line costs only the edits that cause it", async () => {
  const sets = fc
    .integer({ min: 2, max: 500 })
    .chain((count) =>
      fc.tuple(
        fc.constant(count),
        fc.uniqueArray(fc.nat(count - 1), { minLength: 1, maxLength: 2 }),
      ),
    );
  const property = fc.asyncProperty(sets, async ([count, culprits]) => {
    const items = [...Array(count).keys()];
    const sound = items.filter((item) => !culprits.includes(item));
    const attempt = async (some) => (culprits.some((one) => some.includes(one)) ? undefined : some);
    expect(await withoutCulprits(items, attempt)).toEqual({ kept: sound, result: sound });
  });
  await fc.assert(property, { seed: 35, numRuns: 200 });
  expect(await withoutCulprits([1, 2], async () => undefined)).toBeUndefined();
});
