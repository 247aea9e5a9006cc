import type { JSX } from "preact";
import { memo } from "preact/compat";
import { Curve, describePoint } from "../../charts/curve.tsx";
import { Timeline } from "../../charts/timeline.tsx";
import { strategyOf } from "../../common/strategy.ts";
import { chartWords, solveWords } from "../../languages/current.ts";
import type { Solved } from "../api.ts";
import { FailureNotice } from "../failure-notice.tsx";
import { countIn, largestTeam, type Team } from "../use-team.ts";
import { Wait } from "../wait.tsx";
import type { Screen } from "./screen.ts";
import { Steps } from "./steps.tsx";

interface PlansProps {
  solved: Solved;
  team: Team;
  chooseTeam: (team: string) => void;
  withResult: Screen["withResult"];
}

/** The pictures and the steps of one plan. Memoised, so that typing does not redraw 500 steps. */
export const Plans = memo(({ solved, team, chooseTeam, withResult }: PlansProps): JSX.Element => {
  const { curve, collaborators: best } = solved;
  const { typed, other, isWaiting, failure, retry } = team;
  const isValid = typed.trim() === "" || countIn(typed, solved) !== undefined;
  const shown = other ?? solved;
  // The curve of a large campaign has only some of the counts.
  const points = curve.some(({ collaborators }) => collaborators === shown.collaborators)
    ? curve
    : [...curve, shown].sort((left, right) => left.collaborators - right.collaborators);
  const notice = other && (
    <p class="notice team">
      <span>
        <b>{describePoint(other, solved)}</b> {strategyOf(other)}
      </span>
      <button type="button" onClick={() => chooseTeam("")}>
        {solveWords.backToBest}
      </button>
    </p>
  );

  return (
    <>
      <Timeline
        key={`${solved.share} ${shown.collaborators}`}
        plan={shown.plan}
        campaign={solved.input}
        least={other && solved.hours}
        title={other && chartWords.timelineWith(other.collaborators)}
      />
      <Curve
        curve={points}
        best={solved}
        chosen={team.count ?? best}
        shown={shown}
        onChoose={(count) => chooseTeam(`${count}`)}
      >
        <label class="team-size" aria-busy={isWaiting}>
          {solveWords.pickTeam}
          <input
            id="collaborators"
            value={typed}
            placeholder={`${best}`}
            inputMode="numeric"
            autocomplete="off"
            aria-invalid={!isValid}
            onInput={({ currentTarget }) => chooseTeam(currentTarget.value)}
          />
          {isWaiting && <Wait />}
        </label>
        {!isValid && (
          <p class="notice bad" role="alert">
            {solveWords.teamRange(largestTeam(solved))}
          </p>
        )}
        {failure && <FailureNotice error={failure} retry={retry} />}
        <div role="status">{notice}</div>
      </Curve>
      <Steps solved={shown} withResult={withResult} />
    </>
  );
});
