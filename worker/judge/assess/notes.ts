import type { Finding, Note } from "../report.ts";
import { type Attempt, hasFailed, sizeOf, smallestOf } from "../score/attempt.ts";
import { hasSanitizerReport } from "../score/standard-error.ts";
import { judgeWords, verdictWords } from "../wording/index.ts";

/** Past this share of the limit, a slower machine could fail the run. */
const CLOSE_TO_LIMIT = 0.5;

/** What the runs showed, beyond their verdicts. */
export function notesOn(attempts: Attempt[], timeout: number, unstretched: number): Note[] {
  const notes: Note[] = [];
  const passed = attempts.filter((attempt) => !hasFailed(attempt));
  const [slowest] = passed.toSorted((left, right) => right.seconds - left.seconds);

  // Where smaller cases fail too, the largest that passed says nothing of the program's reach.
  const reach = Math.max(0, ...passed.map(sizeOf));
  const failures = attempts.filter(hasFailed);
  const isReach = reach > 0 && failures.every((failure) => sizeOf(failure) > reach);
  if (isReach && failures.some(({ verdict }) => verdict === "time-out")) {
    notes.push({ code: "largest-passed", message: judgeWords.largestPassed(reach) });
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

/** A note on the smallest failure of each other kind than the finding's. */
export function otherFailures(failures: Attempt[], { verdict }: Pick<Finding, "verdict">): Note[] {
  const kinds = new Set(failures.map((failure) => failure.verdict));
  kinds.delete(verdict);
  return [...kinds].map((kind) => {
    const smallest = smallestOf(failures.filter((failure) => failure.verdict === kind));
    const message = judgeWords.otherFailure(verdictWords[kind], sizeOf(smallest));
    return { code: "other-failure", message };
  });
}
