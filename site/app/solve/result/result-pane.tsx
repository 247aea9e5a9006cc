import type { JSX } from "preact";
import { memo } from "preact/compat";
import { useEffect, useRef } from "preact/hooks";
import { timeInWords } from "../../../../worker/core/wording/english.ts";
import { Curve } from "../../charts/curve.tsx";
import { Timeline } from "../../charts/timeline.tsx";
import type { Solved } from "../api.ts";
import { FailureNotice } from "../failure-notice.tsx";
import type { LatestRequest } from "../use-request.ts";
import { CheckAnswer } from "./check-answer.tsx";
import { Steps } from "./steps.tsx";
import { Summary } from "./summary.tsx";

interface ResultPaneProps {
  solved?: Solved;
  isStale: boolean;
  request: LatestRequest;
  linkFault?: string;
}

/** The result, or whatever stands in its way. */
export function ResultPane({ solved, isStale, request, linkFault }: ResultPaneProps): JSX.Element {
  const { isLoading, failure } = request;
  const pane = useRef<HTMLElement>(null);
  const news = failure ?? linkFault ?? solved;
  useEffect(() => {
    // On a phone the result lies below the form, out of sight.
    const top = pane.current?.getBoundingClientRect().top ?? 0;
    if (news && (top < 0 || top > innerHeight * 0.7)) pane.current?.scrollIntoView();
  }, [news]);

  return (
    <section
      class="result"
      ref={pane}
      aria-label="Result"
      data-loading={isLoading}
      data-stale={solved && isStale}
    >
      <p class="unseen" role="status">
        {isLoading ? "Solving…" : solved && !isStale && `Solved: ${timeInWords(solved.hours)}.`}
      </p>
      {failure && <FailureNotice {...failure} />}
      {linkFault && (
        <p class="notice bad" role="alert">
          Nothing was opened, as {linkFault}. Ask its sender for the whole link.
        </p>
      )}
      {solved && isStale && !isLoading && (
        <p class="notice stale">This result is for an earlier input. Solve again to update it.</p>
      )}
      {solved ? <Result solved={solved} /> : <Placeholder isLoading={isLoading} />}
    </section>
  );
}

/** Memoised, so that typing does not redraw 500 steps. */
const Result = memo(({ solved }: { solved: Solved }) => (
  <>
    <div class="card">
      <Summary solved={solved} />
      <CheckAnswer campaign={solved.input} />
    </div>
    <Timeline key={`timeline ${solved.share}`} solved={solved} />
    <Curve key={`curve ${solved.share}`} solved={solved} />
    <Steps solved={solved} />
  </>
));

function Placeholder({ isLoading }: { isLoading?: boolean }): JSX.Element {
  return (
    <div class="card placeholder">
      <svg viewBox="0 0 200 72" aria-hidden="true">
        <path class="collaborator" d="M0 48h62v24H0zm64-24h38v48H64z" />
        <path class="vote" d="M104 0h20v72h-20zm22 0h30v72h-30zm32 0h42v72h-42z" />
      </svg>
      <h2>{isLoading ? "Solving…" : "Recruit first, or go straight for the votes?"}</h2>
      <p class="aside">
        Solve a campaign to see the least time, the plan behind it, and what any other team size
        would cost.
      </p>
    </div>
  );
}
