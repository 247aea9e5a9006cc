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
  ["N^4", (n) => 9 * (n / 500) ** 4, { exponent: null, isExponential: false }, "it is too slow."],
  ["N^5", (n) => (n / 60) ** 5, { exponent: null, isExponential: false }, "it is too slow."],
  ["2^N", (n) => 2 ** (n - 24), { exponent: null, isExponential: true }, "exponentially"],
  ["3^N", (n) => 3 ** (n - 15), { isExponential: true }, "exponentially"],
  ["a cliff", (n) => (n > 100 ? 99 : 0), { exponent: null }, "it is too slow."],
  ["N!", (n) => 10 ** (n - 10), { isExponential: true }, "exponentially"],
  ["a hang", (n) => (n > 3 ? 99 : 0), { kind: "endless", exponent: null }, "never to end"],
])("%s", async (_name, secondsAt, fields, words) => {
  expect(await bottleneckAt(secondsAt)).toMatchObject({ kind: "time", line: null, message: expect.stringContaining(words), ...fields });
});

test("a busy machine does not make a power of N seem exponential", async () => {
  for (let seed = 0; seed < 4; seed++) {
    const random = seededRandom(seed);
    const secondsAt = (n) => (30 * (n / 500) ** 4 * random(100, 300)) / 100 + random(0, 20) / 1000;
    expect(await bottleneckAt(secondsAt)).toMatchObject({ exponent: null, isExponential: false });
  }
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
