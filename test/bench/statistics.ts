import { Bench } from "tinybench";

/** The value that `share` of the values do not exceed. */
export function percentile(values, share) {
  return values.toSorted((x, y) => x - y)[Math.round((values.length - 1) * share)];
}

export const round = (value, places) => Number(value.toFixed(places));

/** The mean of the middle half. workerd counts whole milliseconds, too coarse for a median. */
export function middleMean(values) {
  const quarter = Math.floor(values.length / 4);
  const middle = values.toSorted((x, y) => x - y).slice(quarter, values.length - quarter);
  return middle.reduce((sum, value) => sum + value) / middle.length;
}

export function medianMs(run) {
  const bench = new Bench({ time: 100, iterations: 5, warmupTime: 30, warmupIterations: 2 });
  return bench.add("run", run).runSync()[0].result.latency.p50;
}

/** From rounds that each give the same named figures, the median of each. */
export function mediansOf(rounds) {
  const medianOf = (name) =>
    percentile(
      rounds.map((figures) => figures[name]),
      0.5,
    );
  return Object.fromEntries(Object.keys(rounds[0]).map((name) => [name, medianOf(name)]));
}

export function msOf(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** The median ms of each. They take turns call by call, as the machine's speed drifts. */
export function inTurns(calls, runs) {
  const oneRound = () =>
    Object.fromEntries(Object.entries(runs).map(([name, run]) => [name, msOf(run)]));
  return mediansOf(Array.from({ length: calls }, oneRound));
}

/** With `EVERY=4`, every fourth program of a long list. */
export const sampleOf = (list) =>
  list.filter((_, index) => index % Number(process.env.EVERY ?? 1) === 0);
