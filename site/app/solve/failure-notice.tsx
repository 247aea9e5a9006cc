import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { commonWords, solveWords } from "../languages/current.ts";
import type { ApiError } from "./api.ts";

interface FailureNoticeProps {
  error: ApiError;
  /** Asks anew for what is on screen by then. */
  retry: () => void;
}

/** Says why a request failed, counts down any wait, and offers another try. */
export function FailureNotice({ error, retry }: FailureNoticeProps): JSX.Element {
  const [, setTicks] = useState(0);
  const wait = Math.ceil(((error.retryAt ?? 0) - Date.now()) / 1000);
  useEffect(() => {
    if (wait <= 0) return;
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), 1000);
    return () => clearInterval(timer);
  }, [wait]);

  return (
    <div class="notice bad">
      <p>
        <span role="alert">{error.message}</span>{" "}
        {wait > 0 && <span role="timer">{solveWords.wait(wait)}</span>}
      </p>
      {!error.isFinal && (
        <button type="button" onClick={retry}>
          {commonWords.tryAgain}
        </button>
      )}
    </div>
  );
}
