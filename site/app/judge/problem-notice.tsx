import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { recall, remember } from "../common/session.ts";
import { commonWords, judgePageWords as words } from "../languages/current.ts";
import type { Problem } from "./problem.ts";

const RELOADED_KEY = "reloaded";
const READING_MS = 3000;

/** Whether this load is the one that an update of the site called for. */
export const WAS_RELOADED = recall<boolean>(RELOADED_KEY) === true;
remember(RELOADED_KEY, false);

function reload(): void {
  remember(RELOADED_KEY, true);
  location.reload();
}

interface ProblemNoticeProps {
  problem: Problem;
  /** Whether the program would outlast a reload. */
  isKept: boolean;
  retry: (event: Event) => void;
}

export function ProblemNotice({
  problem: { message, remedy },
  isKept,
  retry,
}: ProblemNoticeProps): JSX.Element {
  const isOutdated = remedy === "reload";
  useEffect(() => {
    const timer =
      isOutdated && isKept && !WAS_RELOADED ? setTimeout(reload, READING_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isOutdated, isKept]);
  return (
    <div class="notice bad">
      <p role="alert">
        {message} {isOutdated && (isKept ? words.problems.reloadKeeps : words.problems.reloadLoses)}
      </p>
      {remedy && (
        <button type="button" onClick={isOutdated ? reload : retry}>
          {isOutdated ? words.reload : commonWords.tryAgain}
        </button>
      )}
    </div>
  );
}
