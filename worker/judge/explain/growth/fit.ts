import { MEASURABLE_SECONDS, netTimes, type Timing } from "./measure.ts";

/** No polynomial for this task is as steep, and 2^N is twice as steep where it takes a second. */
const STEEPEST_POWER = 7.5;
/** How far, as a logarithm, a time may lie from the fitted line. */
const MOST_SCATTER = 0.17;

export type Growth =
  | { isExponential: true; factor: number }
  | { isExponential: false; power: number; secondsAt: (n: number) => number };

function lineThrough(points: [x: number, y: number][]): { slope: number; scatter: number } {
  const [meanX, meanY] = [0, 1].map(
    (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length,
  );
  const sumOf = (term: (x: number, y: number) => number): number =>
    points.reduce((sum, [x, y]) => sum + term(x - meanX, y - meanY), 0);
  const slope = sumOf((x, y) => x * y) / sumOf((x) => x * x);
  return {
    slope,
    scatter: Math.max(...points.map(([x, y]) => Math.abs(y - meanY - slope * (x - meanX)))),
  };
}

/** Nothing, where the times are too few or too scattered to tell. */
export function growthOf(times: Timing[]): Growth | undefined {
  const net = netTimes(times);
  const above = (least: number): Timing[] =>
    net.slice(net.findLastIndex(({ seconds }) => seconds < least) + 1);
  const logsOf = (some: Timing[]) =>
    some.map(({ n, seconds }): [number, number] => [Math.log(n), Math.log(seconds)]);

  // An exponential passes through the measurable times in a few sizes, and needs no precision.
  const rough = above(MEASURABLE_SECONDS / 8);
  const last = rough.at(-1);
  if (!last || rough.length < 2 || last.seconds < 1.5 * MEASURABLE_SECONDS) return undefined;
  if (lineThrough(logsOf(rough)).slope > STEEPEST_POWER && last.seconds > 5 * rough[0].seconds) {
    return {
      isExponential: true,
      factor: Math.exp(lineThrough(rough.map(({ n, seconds }) => [n, Math.log(seconds)])).slope),
    };
  }

  // Other programs only ever add to a time, so one that a larger size undercuts is not this one's.
  const sound = above(MEASURABLE_SECONDS).filter(({ seconds }, index, all) =>
    all.slice(index + 1).every((later) => later.seconds > seconds),
  );
  if (sound.length < 3 || last.seconds < 3.5 * sound[0].seconds) return undefined;
  const { slope: power, scatter } = lineThrough(logsOf(sound));
  if (scatter > MOST_SCATTER || power > STEEPEST_POWER || power < 0.75) return undefined;
  return { isExponential: false, power, secondsAt: (n) => last.seconds * (n / last.n) ** power };
}
