import type { Judgement } from "../../core/index.ts";
import { describeDifference } from "../../core/wording/english.ts";
import { verdictWords } from "../../core/wording/index.ts";

/** A judgement for a person: the verdict and the numbers, then any hint. */
export function describeJudgement({ verdict, expected, difference, hint }: Judgement): string {
  const gap = difference === null ? "" : `; the output is ${describeDifference(difference)}`;
  const summary = `${verdictWords[verdict]}: expected ${expected}${gap}.`;
  return hint ? `${summary}\nHint: ${hint.message}` : summary;
}
