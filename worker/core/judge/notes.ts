import { judgeWords } from "../wording/index.ts";
import { largestPassed } from "./finding/time-out.ts";
import type { Note } from "./report.ts";
import { type Attempt, hasFailed, sizeOf } from "./score/attempt.ts";
import { hasSanitizerReport } from "./score/standard-error.ts";

/** Past this share of the limit, a slower machine could fail the run. */
const CLOSE_TO_LIMIT = 0.5;

/** What the runs showed, beyond their verdicts. */
export function notesOn(attempts: Attempt[], timeout: number, unstretched: number): Note[] {
  const notes: Note[] = [];
  const passed = attempts.filter((attempt) => !hasFailed(attempt));
  const [slowest] = passed.toSorted((left, right) => right.seconds - left.seconds);

  if (attempts.some(({ verdict }) => verdict === "time-out") && slowest) {
    notes.push({
      code: "largest-passed",
      message: judgeWords.largestPassed(largestPassed(attempts)),
    });
  }
  if (slowest?.seconds > CLOSE_TO_LIMIT * timeout) {
    const message = judgeWords.closeToLimit(slowest.seconds.toFixed(2), timeout, sizeOf(slowest));
    notes.push({ code: "close-to-limit", message });
  }
  if (timeout > unstretched) {
    notes.push({ code: "stretched-limit", message: judgeWords.stretched(unstretched, timeout) });
  }
  const flagged = passed.find(({ errors }) => hasSanitizerReport(errors));
  if (flagged) {
    const { input, errors } = flagged;
    notes.push({ code: "sanitizer", message: judgeWords.sanitizer, input, errors });
  }
  return notes;
}
