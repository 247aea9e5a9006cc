import type { ComponentChildren, JSX } from "preact";
import type { Fix, Report } from "../../../../worker/judge/index.ts";
import { isUnjudged } from "../../../../worker/judge/view.ts";
import { useReveal } from "../../common/use-reveal.ts";
import { judgePageWords as words } from "../../languages/current.ts";
import { COMPILER_BYTES } from "../engine/client.ts";
import type { Activity } from "../engine/tasks.ts";
import { ProblemNotice, WAS_RELOADED } from "../problem-notice.tsx";
import type { Judging } from "../use-judging.ts";
import { FixView } from "./fix-view.tsx";
import { ReportView } from "./report-view.tsx";
import { SubtaskTable } from "./subtask-table.tsx";
import { Ticks } from "./ticks.tsx";

interface ReportPaneProps {
  judging: Judging;
  isStale: boolean;
  isKept: boolean;
  retry: () => void;
  onApply: (fix: Fix) => void;
  children: ComponentChildren;
}

/** The report, the way to it, or whatever stands in that way. */
export function ReportPane({
  judging,
  isStale,
  isKept,
  retry,
  onApply,
  children,
}: ReportPaneProps): JSX.Element {
  const { activity, problem, judged, isMended, stop } = judging;
  const pane = useReveal(!!activity || problem);
  const news = judged && newsOf(judged.report);
  return (
    <section class="result" ref={pane} aria-label={words.report}>
      <p class="unseen" role="status">
        {activity ? words.stages[activity.stage] : news}
      </p>
      {problem && <ProblemNotice problem={problem} isKept={isKept} retry={retry} />}
      {WAS_RELOADED && !activity && !judged && !problem && (
        <p class="notice good">{words.reloaded}</p>
      )}
      {isStale && <p class="notice">{words.stale}</p>}
      {isMended !== undefined && (
        <p class={`notice mended ${isMended ? "good" : "bad"}`}>
          {isMended ? words.mended : words.notMended}
        </p>
      )}
      {activity && <ActivityCard activity={activity} stop={stop} />}
      {judged && (
        <ReportView {...judged}>
          <FixView judging={judging} isStale={isStale} onApply={onApply} />
        </ReportView>
      )}
      {!activity && !judged && (
        <div class="card placeholder">
          <h2>{words.question}</h2>
          <p class="aside">{words.invitation}</p>
        </div>
      )}
      {children}
    </section>
  );
}

function newsOf(report: Report): string {
  if (isUnjudged(report)) return words.earlier.notJudged;
  return report.fix ? words.fixFound : words.scored(report.score);
}

function ActivityCard({ activity, stop }: { activity: Activity; stop: () => void }): JSX.Element {
  const { amount, share } = measure(activity);
  return (
    <div class="card activity">
      <div class="card-head">
        <h2 id="activity">{words.stages[activity.stage]}</h2>
        <button type="button" onClick={stop}>
          {words.stop}
        </button>
      </div>
      {share === undefined ? (
        <progress key="unknown" aria-labelledby="activity" />
      ) : (
        <progress key="known" aria-labelledby="activity" value={share} />
      )}
      <p class="readout">{amount}</p>
      {"subtasks" in activity && <Ticks checkpoints={activity.checkpoints} />}
      {"subtasks" in activity && (
        <SubtaskTable subtasks={activity.subtasks} isOpen={activity.stage === "scoring"} />
      )}
    </div>
  );
}

/** How far a stage has come, where that can be known. */
function measure(activity: Activity): { amount?: string; share?: number } {
  if (activity.stage === "downloading") {
    const [done, total] = [activity.bytes, COMPILER_BYTES].map((bytes) => (bytes / 1e6).toFixed(1));
    return { amount: `${done} / ${total} MB`, share: activity.bytes / COMPILER_BYTES };
  }
  if (!("subtasks" in activity)) return {};
  const { stage, done, total = 1, states } = activity;
  return stage === "scoring"
    ? { amount: `${Math.min(done + 1, total)} / ${total} (N = ${states})`, share: done / total }
    : { amount: `N = ${states}` };
}
