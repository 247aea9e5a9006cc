import { useRef, useState } from "preact/hooks";
import type { FixProgress, Report, Search } from "../../../worker/judge/index.ts";
import { recall, remember } from "../common/session.ts";
import { judgePageWords as words } from "../languages/current.ts";
import { ask, IS_SUPPORTED } from "./engine/client.ts";
import type { Difference } from "./engine/differences.ts";
import type { Activity, Source } from "./engine/tasks.ts";
import { obstacleTo, type Problem, problemOf } from "./problem.ts";

const STORAGE_KEY = "failing-input-1";

export interface Judged {
  text: string;
  report: Report;
  differences: Difference[];
}

export interface JudgingState {
  activity?: Activity;
  problem?: Problem;
  judged?: Judged;
  /** Whether the last failing input passes now, once that is known. */
  isMended?: boolean;
  /** The search for a fix, which follows the report: on its way, or ended. */
  searching?: FixProgress;
  search?: Search;
}

export interface Judging extends JudgingState {
  start: (text: string, source: Source) => void;
  stop: () => void;
  /** A search is for one text, so an edit ends it. */
  noteEdit: () => void;
  clear: () => void;
}

export function useJudging(): Judging {
  const [state, setState] = useState<JudgingState>(
    IS_SUPPORTED ? {} : { problem: { message: words.problems.unsupported } },
  );
  const running = useRef<{
    stop: AbortController;
    text: string;
    isSearch?: boolean;
    isEdited?: boolean;
  }>(undefined);
  const lastFailure = useRef(recall<string>(STORAGE_KEY));

  async function judge(source: Source, signal: AbortSignal) {
    const retry = lastFailure.current;
    let isMended: boolean | undefined;
    setState({ activity: { stage: "starting" } });
    const judged = await ask("judge", { source, retry }, signal, (activity) => {
      if (retry && "firstVerdict" in activity && activity.firstVerdict)
        isMended = activity.firstVerdict === "accepted";
      setState({ activity, isMended });
    });
    const { finding } = judged.report;
    // A compile error has no input, and leaves the last one to be tried after it.
    if (finding?.input !== "") lastFailure.current = finding?.input;
    remember(STORAGE_KEY, lastFailure.current ?? "");
    return { judged, isMended };
  }

  async function start(text: string, source: Source): Promise<void> {
    if (running.current?.text === text && !running.current.isSearch) return;
    running.current?.stop.abort();
    const problem = obstacleTo(text);
    const own: typeof running.current = problem ? undefined : { stop: new AbortController(), text };
    running.current = own;
    if (!own) return setState({ problem });

    const { signal } = own.stop;
    let shown: JudgingState = {};
    const show = (more: JudgingState): void => {
      if (running.current === own) setState({ ...shown, ...more });
    };
    try {
      const { judged, isMended } = await judge(source, signal);
      shown = { judged: { ...judged, text }, isMended };
      own.isSearch = true;
      if (!judged.report.finding || own.isEdited) return show({});
      show({ searching: { stage: "lines" } });
      const hear = (news: FixProgress | Report): void => {
        if ("score" in news) shown = { ...shown, judged: { ...judged, text, report: news } };
        show({ searching: "score" in news ? { stage: "listing" } : news });
      };
      show({ search: await ask("search", { source, report: judged.report }, signal, hear) });
    } catch (error) {
      const stopped: JudgingState = own.isSearch
        ? { search: { fix: null, note: { code: "stopped", message: words.searchStopped } } }
        : { problem: { message: words.problems.stopped } };
      show(signal.aborted ? stopped : { problem: await problemOf(error as Error) });
    } finally {
      if (running.current === own) running.current = undefined;
    }
  }

  return {
    ...state,
    start,
    stop: () => running.current?.stop.abort(),
    noteEdit: () => {
      if (running.current?.isSearch) running.current.stop.abort();
      else if (running.current) running.current.isEdited = true;
    },
    clear: () => {
      running.current?.stop.abort();
      running.current = lastFailure.current = undefined;
      remember(STORAGE_KEY, "");
      setState({});
    },
  };
}
