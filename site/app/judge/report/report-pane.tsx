import type { JSX } from "preact";
import { useReveal } from "../../common/use-reveal.ts";
import { commonWords, judgePageWords as words } from "../../languages/current.ts";
import { type Activity, COMPILER_BYTES } from "../judge-source.ts";
import type { Judging } from "../use-judging.ts";
import { ReportView } from "./report-view.tsx";
import { SubtaskTable } from "./subtask-table.tsx";

interface ReportPaneProps {
  judging: Judging;
  isStale: boolean;
  retry: (event: Event) => void;
}

/** The report, the way to it, or whatever stands in that way. */
export function ReportPane({ judging, isStale, retry }: ReportPaneProps): JSX.Element {
  const { activity, problem, judged, isMended, stop } = judging;
  const pane = useReveal(!!activity || problem);
  return (
    <section class="result" ref={pane} aria-label={words.report}>
      <p class="unseen" role="status">
        {activity ? words.stages[activity.stage] : judged && words.scored(judged.report.score)}
      </p>
      {problem && (
        <div class="notice bad">
          <p role="alert">{problem.message}</p>
          {problem.canRetry && (
            <button type="button" onClick={retry}>
              {commonWords.tryAgain}
            </button>
          )}
        </div>
      )}
      {isStale && <p class="notice">{words.stale}</p>}
      {isMended !== undefined && (
        <p class={`notice mended ${isMended ? "good" : "bad"}`}>
          {isMended ? words.mended : words.notMended}
        </p>
      )}
      {activity && <ActivityCard activity={activity} stop={stop} />}
      {judged && <ReportView {...judged} />}
      {!activity && !judged && (
        <div class="card placeholder">
          <h2>{words.question}</h2>
          <p class="aside">{words.invitation}</p>
        </div>
      )}
    </section>
  );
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
    ? { amount: `${done + 1} / ${total} (N = ${states})`, share: done / total }
    : { amount: `N = ${states}` };
}
