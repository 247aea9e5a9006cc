// Times a fixed piece of work, to learn how slow and how busy the machine is.
import type { ProgramRunner } from "../run.ts";

/** What one slice takes on the machine that the default limit is meant for. */
const SLICE_MS = 1;
const SLICES = 60;
const MOST_LOAD = 16;
/** Less than this is the measurement's own noise. */
const LEAST_LOAD = 1.3;

const row = new Float64Array(500);

/** Like the inner loops of a solution, and short enough to run between two interruptions. */
function timeSlice(): number {
  const start = performance.now();
  for (let i = 1; i <= 1000; i++) {
    for (let j = row.length - 1; j > 0; j--) {
      const recruited = row[j - 1] + i / j;
      row[j] += 1;
      if (recruited < row[j]) row[j] = recruited;
    }
  }
  return performance.now() - start;
}

/** By what factors work is slowed here: by the processor itself, and by other programs. */
export function measurePace(): { slowness: number; load: number } {
  const meanOf = (times: number[]): number => times.reduce((x, y) => x + y) / times.length;
  // The first slices are the JIT's.
  const times = Array.from({ length: 1.2 * SLICES }, timeSlice).slice(-SLICES);
  const undisturbed = meanOf(times.toSorted((x, y) => x - y).slice(0, SLICES / 3));
  const load = meanOf(times) / Math.max(undisturbed, SLICE_MS / 10);
  return {
    slowness: Math.max(1, undisturbed / SLICE_MS),
    load: load < LEAST_LOAD ? 1 : Math.min(load, MOST_LOAD),
  };
}

/** For a runner that knows only the wall clock: takes other programs' share out of its times. */
export function allowingForLoad(
  run: ProgramRunner,
  measure: () => number = () => measurePace().load,
): ProgramRunner {
  let load = 1;
  return async (input, limits) => {
    for (let isRepeat = false; ; isRepeat = true) {
      const allowed = load;
      const ran = await run(input, { ...limits, seconds: limits.seconds * allowed });
      const { seconds = 0, mishap } = ran;
      // A draft's edits are expected to run away.
      if (seconds > limits.seconds / 2 && !limits.env?.ELECTION_STEPS) load = measure();
      const isStopped = mishap?.verdict === "time-out";
      if (isStopped && load > LEAST_LOAD * allowed && !isRepeat) continue;
      return { ...ran, seconds: isStopped ? limits.seconds : seconds / load };
    }
  };
}
