import { MEASURABLE_SECONDS, netTimes, type Timing } from "./measure.ts";

/** No polynomial for this task is as steep, and 2^N is twice as steep where it takes a second. */
const STEEPEST_POWER = 7.5;
/** Beyond this N, a leap in the time is a cache's or a busy machine's. */
const LARGEST_EXPONENTIAL = 60;
const FEW_STATES = 20;

/** Whether the times grow faster than caches or load could make any power of N seem to. */
export function isExponential(times: Timing[]): boolean {
  const net = netTimes(times);
  const rising = net.slice(
    net.findLastIndex(({ seconds }) => seconds < MEASURABLE_SECONDS / 8) + 1,
  );
  const last = rising.at(-1);
  if (!last || last.seconds < 1.5 * MEASURABLE_SECONDS || last.n > LARGEST_EXPONENTIAL)
    return false;
  // An interpreter's unsteady start can blur the first times, and no power is slow on so few states.
  return rising.slice(0, last.n <= FEW_STATES ? undefined : 1).some((first) => {
    const growth = last.seconds / first.seconds;
    return growth > 5 && Math.log(growth) / Math.log(last.n / first.n) > STEEPEST_POWER;
  });
}
