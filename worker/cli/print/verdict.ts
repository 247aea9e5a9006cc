import type { Judgement } from "../../core/index.ts";
import { describeDifference, VERDICT_WORDS } from "../../core/wording/english.ts";

/** A judgement for a person: the verdict and the numbers, then any hint. */
export function describeJudgement({ verdict, expected, difference, hint }: Judgement): string {
  const gap = difference === null ? "" : `; the output is ${describeDifference(difference)}`;
  const summary = `${VERDICT_WORDS[verdict]}: expected ${expected}${gap}.`;
  return hint ? `${summary}\nHint: ${hint.message}` : summary;
}
