// What can be told from outside of a program that meets a limit.

import type { Bottleneck } from "../../report.ts";
import { type Attempt, hasFailed, sizeOf } from "../../score/attempt.ts";
import { CLEARLY_OVER } from "../../score/trial.ts";
import { bottleneckWords, judgeWords } from "../../wording/index.ts";
import type { Inquiry } from "../inquiry.ts";
import { isExponential } from "./fit.ts";
import { MEASURABLE_SECONDS, netTimes, timingsBelow } from "./measure.ts";

/** Up to this N, no method takes long, so a run that does may never end. */
export const TINY = 7;

export function bottleneckOf(
  kind: Bottleneck["kind"],
  sentences: Bottleneck["sentences"],
  more: Partial<Bottleneck> = {},
): Bottleneck {
  const blank = {
    line: null,
    culprit: null,
    exponent: null,
    isExponential: false,
    times: [],
    limit: null,
  };
  const { what, where = "", next = "" } = sentences;
  return { ...blank, ...more, kind, sentences, message: judgeWords.joined([what, where, next]) };
}

export async function bottleneckFor(
  failure: Attempt,
  inquiry: Inquiry,
): Promise<Bottleneck | null> {
  const { attempts, timeout } = inquiry;
  const words = bottleneckWords;
  const isOtherwiseRight = (): boolean =>
    attempts.some((other) => !hasFailed(other)) &&
    attempts.every(({ verdict }) => ["accepted", "time-out", "memory"].includes(verdict));
  if (failure.verdict === "memory")
    return bottleneckOf("memory", { what: words.tooLarge(isOtherwiseRight()) });
  if (failure.verdict !== "time-out") return null;

  const times = sizeOf(failure) > 2 ? await timingsBelow(failure, inquiry) : [];
  const isFlat =
    netTimes(times).every(({ seconds }) => seconds < MEASURABLE_SECONDS) &&
    times.every(({ seconds }) => seconds < timeout / 4);
  if (sizeOf(failure) <= TINY && isFlat && failure.seconds >= CLEARLY_OVER * timeout) {
    return bottleneckOf(
      "endless",
      { what: words.endless, next: words.stillRunning(sizeOf(failure), CLEARLY_OVER * timeout) },
      { limit: timeout },
    );
  }

  const what = words.tooSlow(isOtherwiseRight());
  if (!isExponential(times)) return bottleneckOf("time", { what }, { times, limit: timeout });
  return bottleneckOf(
    "time",
    { what, next: words.exponential },
    { isExponential: true, times, limit: timeout },
  );
}
