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

/** The median ms of each. They take turns call by call, as the machine's speed drifts. */
export function inTurns(calls, runs) {
  const times = Object.entries(runs).map(([name, run]) => ({ name, run, ms: [] }));
  for (let i = 0; i < calls; i++) {
    for (const { run, ms } of times) {
      const start = performance.now();
      run();
      ms.push(performance.now() - start);
    }
  }
  return Object.fromEntries(times.map(({ name, ms }) => [name, percentile(ms, 0.5)]));
}
