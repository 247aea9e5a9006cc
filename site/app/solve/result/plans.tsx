import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { SolveReply } from "../../../../worker/core/solver/reply.ts";
import { Curve, describePoint } from "../../charts/curve.tsx";
import { Timeline } from "../../charts/timeline.tsx";
import { strategyOf } from "../../common/strategy.ts";
import { chartWords, solveWords } from "../../languages/current.ts";
import { fetchTeamPlan, type Solved } from "../api.ts";
import { FailureNotice } from "../failure-notice.tsx";
import { useRequest } from "../use-request.ts";
import { Steps } from "./steps.tsx";

/** A held arrow key would otherwise use up the minute's requests. */
const SETTLING_MS = 200;

export interface PlansProps {
  solved: Solved;
  /** The count of collaborators asked for, as typed; none for the best. */
  team: string;
  chooseTeam: (team: string) => void;
}

/** The pictures and the steps: of the best plan, or of the best with a chosen team. */
export function Plans({ solved, team, chooseTeam }: PlansProps): JSX.Element {
  const { curve, share, collaborators: best } = solved;
  const most = curve[curve.length - 1].collaborators;
  const digits = team.normalize("NFKC").trim();
  const isValid = /^\d*$/.test(digits) && Number(digits) <= most;
  const chosen = isValid && digits !== "" ? Number(digits) : best;

  const { run, cancel, failure, isLoading } = useRequest();
  const [other, setOther] = useState<SolveReply>();
  useEffect(() => {
    cancel();
    if (chosen === best) return setOther(undefined);
    const timer = setTimeout(() => run(() => fetchTeamPlan(share, chosen), setOther), SETTLING_MS);
    return () => clearTimeout(timer);
  }, [chosen]);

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
        key={shown.collaborators}
        plan={shown.plan}
        campaign={solved.input}
        title={other && chartWords.timelineWith(other.collaborators)}
      />
      <Curve
        curve={points}
        best={solved}
        chosen={chosen}
        onChoose={(count) => chooseTeam(`${count}`)}
      >
        <label class="team-size" aria-busy={isLoading}>
          {solveWords.pickTeam}
          <input
            id="collaborators"
            value={team}
            placeholder={`${best}`}
            inputMode="numeric"
            autocomplete="off"
            aria-invalid={!isValid}
            onInput={({ currentTarget }) => chooseTeam(currentTarget.value)}
          />
        </label>
        {!isValid && (
          <p class="notice bad" role="alert">
            {solveWords.teamRange(most)}
          </p>
        )}
        {failure && <FailureNotice {...failure} />}
        <div role="status">{notice}</div>
      </Curve>
      <Steps solved={shown} />
    </>
  );
}
