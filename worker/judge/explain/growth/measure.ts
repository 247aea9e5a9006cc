// Times a program on the shape that it fails on, at sizes that it finishes.

import type { Campaign } from "../../../core/campaign/schema.ts";
import type { Bottleneck } from "../../report.ts";
import { type Attempt, hasFailed, sizeOf } from "../../score/attempt.ts";
import { type Inquiry, tryKept } from "../inquiry.ts";

export type Timing = Bottleneck["times"][number];

/** Below this, a run's time is mostly its start and the clock's grain. */
export const MEASURABLE_SECONDS = 0.08;
const MOST_TIMINGS = 60;

/** A campaign of the same kind of states, and the same share of them to be won. */
export function resized({ k, states }: Campaign, n: number): Campaign {
  return {
    k: Math.max(1, Math.round((k * n) / states.length)),
    states: Array.from(
      { length: n },
      (_, index) => states[Math.floor((index * states.length) / n)],
    ),
  };
}

/** Climbs in steps that each about double the time, until the next would near the limit. */
export async function timingsBelow(failure: Attempt, inquiry: Inquiry): Promise<Timing[]> {
  const { attempts, timeout } = inquiry;
  const reach = Math.max(0, ...attempts.filter((other) => !hasFailed(other)).map(sizeOf));
  const times: Timing[] = [];
  for (let n = 1; n < sizeOf(failure) && times.length < MOST_TIMINGS; ) {
    const campaign = resized(failure.campaign, n);
    const first = await tryKept(inquiry, campaign);
    if (first.mishap || first.verdict === "time-out") break;
    // Other programs only ever add to a time, so the lesser of two is the truer.
    const isRepeated =
      first.seconds > MEASURABLE_SECONDS / 2 + Number(times[0]?.seconds) &&
      first.seconds < timeout / 3;
    const seconds = Math.min(
      first.seconds,
      isRepeated ? (await tryKept(inquiry, campaign)).seconds : Infinity,
    );
    times.push({ n, seconds });
    if (seconds > timeout / (n === reach ? 3 : 2.2)) break;
    const next = nextSize(times);
    n = n < reach && reach < next && seconds > MEASURABLE_SECONDS ? reach : next;
  }
  return times;
}

/** The times less what the smallest input takes. */
export function netTimes(times: Timing[]): Timing[] {
  const idle = Math.min(...times.map(({ seconds }) => seconds));
  return times.map(({ n, seconds }) => ({ n, seconds: seconds - idle }));
}

function nextSize(times: Timing[]): number {
  const [last, before] = netTimes(times).reverse();
  const { n, seconds } = last;
  if (seconds < MEASURABLE_SECONDS / 3)
    return n < 12 ? n + 1 : n < 40 ? n + 2 : Math.round(1.3 * n);
  const power = Math.log(seconds / Math.max(before.seconds, 0.005)) / Math.log(n / before.n);
  return Math.max(n + 1, Math.round(n * 2 ** (1 / Math.max(2.5, power))));
}
