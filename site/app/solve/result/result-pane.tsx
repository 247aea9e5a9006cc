import type { JSX } from "preact";
import { useReveal } from "../../common/use-reveal.ts";
import { commonWords, solveWords } from "../../languages/current.ts";
import type { Solved } from "../api.ts";
import { FailureNotice } from "../failure-notice.tsx";
import type { LatestRequest } from "../use-request.ts";
import { useTeam } from "../use-team.ts";
import { CheckAnswer } from "./check-answer.tsx";
import { Plans } from "./plans.tsx";
import type { Screen } from "./screen.ts";
import { Summary } from "./summary.tsx";

interface ResultProps {
  solved: Solved;
  screen: Screen;
  team: string;
  chooseTeam: (team: string) => void;
}

interface ResultPaneProps extends Omit<ResultProps, "solved"> {
  isAskedFor: boolean;
  solved?: Solved;
  request: LatestRequest;
  retry: () => void;
  linkFault?: string;
}

/** The result, or whatever stands in its way. */
export function ResultPane(props: ResultPaneProps): JSX.Element {
  const { solved, screen, isAskedFor, request, retry, linkFault } = props;
  const isStale = screen.share !== solved?.share;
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
      {failure && <FailureNotice error={failure} retry={retry} />}
      {linkFault && (
        <p class="notice bad" role="alert">
          {solveWords.badLink(linkFault)}
        </p>
      )}
      {solved && isStale && !isLoading && <p class="notice stale">{solveWords.stale}</p>}
      {solved ? <Result {...props} solved={solved} /> : <Placeholder isLoading={isLoading} />}
    </section>
  );
}

function Result({ solved, screen, team: typed, chooseTeam }: ResultProps): JSX.Element {
  const team = useTeam(solved, typed);
  return (
    <>
      <div class="card">
        <Summary solved={solved} screen={screen} team={team.count} />
        <CheckAnswer solved={solved} screen={screen} />
      </div>
      <Plans {...{ solved, team, chooseTeam }} withResult={screen.withResult} />
    </>
  );
}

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
