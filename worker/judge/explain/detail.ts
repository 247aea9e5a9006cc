import { formatHint } from "../../core/check/numeral.ts";
import { shortDifference, shortHours } from "../../core/wording/english.ts";
import { MAX_OUTPUT_BYTES, type Mishap } from "../run.ts";
import type { Attempt } from "../score/attempt.ts";
import { CLEARLY_OVER } from "../score/trial.ts";
import { judgeWords } from "../wording/index.ts";

/** What went wrong in a run, in words. */
export function detailOf(failure: Attempt, timeout: number): string {
  const { verdict, mishap, seconds, output, expected, difference = "0" } = failure;
  if (verdict === "time-out") {
    const isClear = seconds >= CLEARLY_OVER * timeout;
    return isClear
      ? judgeWords.farTooSlow(timeout, CLEARLY_OVER * timeout)
      : judgeWords.tooSlow(timeout, seconds.toFixed(2));
  }
  if (verdict === "memory") return judgeWords.memory(mishap?.detail ?? "");
  if (verdict === "flood") return judgeWords.flood(MAX_OUTPUT_BYTES / 1024);
  if (verdict === "crash") return judgeWords.crash(endOf(mishap));
  if (verdict === "format-error") return judgeWords.formatError(formatHint(output).message);
  return judgeWords.wrongAnswer(shortHours(Number(expected)), shortDifference(difference));
}

/** How a crashed program ended, in words. */
export function endOf({ crash, detail = "" }: Partial<Mishap> = {}): string {
  if (!crash) return detail;
  const { kind, term = "" } = crash;
  const end = judgeWords.ends[kind](term);
  return end.includes(term) ? end : judgeWords.withTerm(end, term);
}
