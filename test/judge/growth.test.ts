import { expect, test } from "vitest";
import { seededRandom } from "../../worker/core/cases/random.ts";
import { judge, parse, solve, suite } from "../../worker/library.ts";

const CASES = suite().filter((_, index) => index % 5 === 0);

/** A right program whose clock is made up, and so the same on every machine. */
async function bottleneckAt(secondsAt) {
  const run = async (input, limits) => {
    const campaign = parse(input);
    const seconds = secondsAt(campaign.states.length);
    return seconds > limits.seconds
      ? { output: "", seconds: limits.seconds, mishap: { verdict: "time-out" } }
      : { output: solve(campaign).answer, seconds };
  };
  return (await judge(run, { cases: CASES })).bottleneck;
}

// biome-ignore format: one program a line
test.each([
  ["N^4", (n) => 9 * (n / 500) ** 4, { exponent: 4, lesson: "factor" }, "N^4, and would be some 9 s at N = 500, against 1.6 s"],
  ["N^3 and a slow start", (n) => 0.3 + 20 * (n / 500) ** 3, { exponent: 3, lesson: "constant" }, "each step costs too much"],
  ["N^5", (n) => (n / 60) ** 5, { exponent: 5, lesson: "choosing" }, "subtask 5 needs"],
  ["2^N", (n) => 2 ** (n - 24), { exponent: null, isExponential: true, lesson: "choosing" }, "about 2 times"],
  ["3^N", (n) => 3 ** (n - 15), { isExponential: true, lesson: "order" }, "Subtask 4"],
  ["a cliff", (n) => (n > 100 ? 99 : 0), { exponent: null, lesson: null }, "but too slow."],
  ["a hang", (n) => (n > 3 ? 99 : 0), { kind: "endless", exponent: null }, "never ends"],
])("%s", async (_name, secondsAt, fields, words) => {
  expect(await bottleneckAt(secondsAt)).toMatchObject({ kind: "time", line: null, message: expect.stringContaining(words), ...fields });
});

test("on a busy machine the exponent is within 0.5, or is withheld", async () => {
  const exponents = [];
  for (let seed = 0; seed < 8; seed++) {
    const random = seededRandom(seed);
    exponents.push(
      (
        await bottleneckAt(
          (n) => (30 * (n / 500) ** 4 * random(100, 150)) / 100 + random(0, 20) / 1000,
        )
      ).exponent,
    );
  }
  expect(exponents.filter((exponent) => exponent && Math.abs(exponent - 4) > 0.5)).toEqual([]);
  expect(exponents).toContain(4);
});

test("a hang is called one, although a large case timed out first", async () => {
  const hangs = async (_input, { seconds }) => ({
    output: "",
    seconds,
    mishap: { verdict: "time-out" },
  });
  const { bottleneck } = await judge(hangs, { cases: [...suite().slice(-1), ...suite()] });
  expect(bottleneck.kind).toBe("endless");
});
