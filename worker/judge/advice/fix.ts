import { judgeWords, adviceWords as words } from "../wording/index.ts";
import type { Evidence, Step } from "./rule.ts";

/** A fix leaves the reason and its lesson as they are. It adds the line, and what that change scores. */
export function withFix(reason: Step, { fix, diagnostics, outOf }: Evidence): Step {
  if (!fix || reason.code === "old-compiler" || reason.code === "stand-in") return reason;
  const [{ line }] = fix.edits;
  const isWhole = fix.score === outOf;
  const code = isWhole ? "fix" : "partial-fix";
  const step: Step =
    reason.code === "unknown" ? { code, problem: [] } : { ...reason, problem: [...reason.problem] };
  // A diagnostic says "here", which is no longer the line that is shown.
  if (reason.isOfLine && reason.line && reason.line !== line)
    step.problem[0] = words.onLine(reason.line, `${step.problem[0]}`);
  const seen = diagnostics.find((each) => each.line === line);
  if (seen && !reason.isOfLine) step.problem.push(seen.message);
  const title = step.title ?? words.titles[step.code];
  return {
    ...step,
    code,
    mistake: reason.mistake ?? reason.code,
    title: step.code === code ? title : words.both(title, words.titles[code]),
    headline: step.headline ?? words.asSentence(title),
    help: judgeWords.joined([fix.message, isWhole ? "" : (step.help ?? "")]),
    // The method was right after all, or the change comes first.
    next: undefined,
    lesson: step.lesson ?? (isWhole ? null : step.next),
    line,
  };
}
