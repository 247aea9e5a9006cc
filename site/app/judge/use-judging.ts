import { useRef, useState } from "preact/hooks";
import type { Report } from "../../../worker/core/index.ts";
import { recall, remember } from "../common/session.ts";
import { judgePageWords } from "../languages/current.ts";
import { DOWNLOAD_FAILED } from "./channel.ts";
import { type Activity, IS_SUPPORTED, judgeSource } from "./judge-source.ts";
import { COMPILE_SECONDS, MAX_SOURCE_KIBIBYTES } from "./limits.ts";

const STORAGE_KEY = "failing-input-1";
const { problems } = judgePageWords;

export interface JudgingState {
  activity?: Activity;
  /** Why there is no report. */
  problem?: { message: string; canRetry?: boolean };
  judged?: { report: Report; source: string };
  /** Whether the last failing input passes now, once that is known. */
  isMended?: boolean;
}

export interface Judging extends JudgingState {
  start: (source: string) => void;
  stop: () => void;
}

export function useJudging(): Judging {
  const [state, setState] = useState<JudgingState>(
    IS_SUPPORTED ? {} : { problem: { message: problems.unsupported } },
  );
  const running = useRef<AbortController | undefined>(undefined);
  const lastFailure = useRef(recall<string>(STORAGE_KEY));

  async function start(source: string): Promise<void> {
    if (running.current) return;
    const obstacle = obstacleTo(source);
    if (obstacle) return setState({ problem: { message: obstacle } });

    running.current = new AbortController();
    const { signal } = running.current;
    const retry = lastFailure.current;
    let isMended: boolean | undefined;
    const onActivity = (activity: Activity): void => {
      if (retry && "firstVerdict" in activity) isMended = activity.firstVerdict === "accepted";
      setState({ activity, isMended });
    };
    try {
      const report = await judgeSource(source, { retry, signal, onActivity });
      // A compile error has no input, and leaves the last one to be tried after it.
      if (report.finding?.input !== "") lastFailure.current = report.finding?.input;
      remember(STORAGE_KEY, lastFailure.current ?? "");
      if (retry && report.finding?.origin?.number === 1) isMended = false;
      setState({ judged: { report, source }, isMended });
    } catch (error) {
      setState({
        problem: signal.aborted ? { message: problems.stopped } : problemOf(error as Error),
      });
    } finally {
      running.current = undefined;
    }
  }
  return { ...state, start, stop: () => running.current?.abort() };
}

function obstacleTo(source: string): string | undefined {
  if (!IS_SUPPORTED) return problems.unsupported;
  if (source.trim() === "") return problems.empty;
  const isTooLong = new Blob([source]).size > MAX_SOURCE_KIBIBYTES * 1024;
  return isTooLong ? judgePageWords.tooLong(MAX_SOURCE_KIBIBYTES) : undefined;
}

function problemOf({ name, message }: Error): JudgingState["problem"] {
  if (name === "TimeoutError") return { message: judgePageWords.slowCompile(COMPILE_SECONDS) };
  if (message === DOWNLOAD_FAILED) return { message: problems.download, canRetry: true };
  return { message: `${problems.broken} (${message})`, canRetry: true };
}
