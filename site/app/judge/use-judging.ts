import { useRef, useState } from "preact/hooks";
import type { FixProgress } from "../../../worker/judge/index.ts";
import { recall, remember } from "../common/session.ts";
import { fixWords, judgePageWords as words } from "../languages/current.ts";
import { ask, IS_SUPPORTED } from "./engine/client.ts";
import type { Activity, Judged, Source } from "./engine/tasks.ts";
import { TAB_KEYS } from "./kept/wipe.ts";
import { obstacleTo, type Problem, problemOf } from "./problem.ts";

const STORAGE_KEY = TAB_KEYS.failure;

export interface JudgingState {
  activity?: Activity;
  problem?: Problem;
  judged?: Judged & { text: string };
  /** Whether the last failing input passes now, once that is known. */
  isMended?: boolean;
  /** The search for the lines and a fix, which follows the score. */
  searching?: FixProgress;
  isSearchStopped?: boolean;
}

export interface Judging extends JudgingState {
  start: (text: string, source: Source) => void;
  stop: () => void;
  /** A search is for one text, so an edit ends it. */
  noteEdit: () => void;
  clear: () => void;
}

interface Running {
  stop: AbortController;
  text: string;
  isScored?: boolean;
  isEdited?: boolean;
}

const isSearching = (news: Activity | FixProgress): news is FixProgress =>
  news.stage in fixWords.stages;

export function useJudging(
  onScore: (judged: Judged & { text: string }) => void = () => {},
): Judging {
  const [state, setState] = useState<JudgingState>(
    IS_SUPPORTED ? {} : { problem: { message: words.problems.unsupported } },
  );
  const running = useRef<Running>(undefined);
  const lastFailure = useRef(recall<string>(STORAGE_KEY));

  async function start(text: string, source: Source): Promise<void> {
    if (running.current?.text === text && !running.current.isScored) return;
    running.current?.stop.abort();
    const problem = obstacleTo(text);
    const own: Running | undefined = problem ? undefined : { stop: new AbortController(), text };
    running.current = own;
    if (!own) return setState({ problem });

    const retry = lastFailure.current;
    const known: JudgingState = {};
    const show = (more: JudgingState): void => {
      if (running.current === own) setState({ ...known, ...more });
    };
    const hear = (news: Activity | FixProgress | Judged): void => {
      if ("report" in news) {
        const { finding } = news.report;
        known.judged = { ...news, text };
        if (!own.isScored) onScore(known.judged);
        own.isScored = true;
        // A compile error has no input, and leaves the last one to be tried after it.
        if (finding?.input !== "") lastFailure.current = finding?.input;
        remember(STORAGE_KEY, lastFailure.current ?? "");
        show(finding ? { searching: { stage: "listing" } } : {});
        if (finding && own.isEdited) own.stop.abort();
      } else if (isSearching(news)) show({ searching: news });
      else {
        if (retry && "firstVerdict" in news && news.firstVerdict)
          known.isMended = news.firstVerdict === "accepted";
        show({ activity: news });
      }
    };
    try {
      show({ activity: { stage: "starting" } });
      await ask("judge", { source, retry }, own.stop.signal, hear);
      show({});
    } catch (error) {
      if (!own.stop.signal.aborted) show({ problem: await problemOf(error as Error) });
      else
        show(
          own.isScored
            ? { isSearchStopped: true }
            : { problem: { message: words.problems.stopped } },
        );
    } finally {
      if (running.current === own) running.current = undefined;
    }
  }

  return {
    ...state,
    start,
    stop: () => running.current?.stop.abort(),
    noteEdit: () => {
      if (running.current?.isScored) running.current.stop.abort();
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
