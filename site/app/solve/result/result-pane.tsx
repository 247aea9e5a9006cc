import type { JSX } from "preact";
import { memo } from "preact/compat";
import { useReveal } from "../../common/use-reveal.ts";
import { commonWords, solveWords } from "../../languages/current.ts";
import type { Solved } from "../api.ts";
import { FailureNotice } from "../failure-notice.tsx";
import type { LatestRequest } from "../use-request.ts";
import { CheckAnswer } from "./check-answer.tsx";
import { Plans, type PlansProps } from "./plans.tsx";
import { Summary } from "./summary.tsx";

interface ResultPaneProps extends Omit<PlansProps, "solved"> {
  isAskedFor: boolean;
  solved?: Solved;
  isStale: boolean;
  request: LatestRequest;
  linkFault?: string;
}

/** The result, or whatever stands in its way. */
export function ResultPane(props: ResultPaneProps): JSX.Element {
  const { solved, isStale, isAskedFor, request, linkFault, team, chooseTeam } = props;
  const { isLoading, failure } = request;
  const pane = useReveal(linkFault ?? (isAskedFor && !isLoading && (failure ?? solved)));

  return (
    <section
      class="result"
      ref={pane}
      aria-label={solveWords.result}
      data-loading={isLoading}
      data-stale={solved && isStale}
    >
      <p class="unseen" role="status">
        {isLoading
          ? solveWords.solving
          : solved && !isStale && solveWords.solved(commonWords.hours(solved.hours))}
      </p>
      {failure && <FailureNotice {...failure} />}
      {linkFault && (
        <p class="notice bad" role="alert">
          {solveWords.badLink(linkFault)}
        </p>
      )}
      {solved && isStale && !isLoading && <p class="notice stale">{solveWords.stale}</p>}
      {solved ? (
        <Result {...{ solved, team, chooseTeam }} />
      ) : (
        <Placeholder isLoading={isLoading} />
      )}
    </section>
  );
}

/** Memoised, so that typing does not redraw 500 steps. */
const Result = memo((props: PlansProps) => (
  <>
    <div class="card">
      <Summary solved={props.solved} team={props.team} />
      <CheckAnswer solved={props.solved} />
    </div>
    <Plans key={props.solved.share} {...props} />
  </>
));

function Placeholder({ isLoading }: { isLoading?: boolean }): JSX.Element {
  return (
    <div class="card placeholder">
      <svg viewBox="0 0 200 72" aria-hidden="true">
        <path class="collaborator" d="M0 48h62v24H0zm64-24h38v48H64z" />
        <path class="vote" d="M104 0h20v72h-20zm22 0h30v72h-30zm32 0h42v72h-42z" />
      </svg>
      <h2>{isLoading ? solveWords.solving : solveWords.question}</h2>
      <p class="aside">{solveWords.invitation}</p>
    </div>
  );
}
