import type { JSX } from "preact";
import { SUBTASKS } from "../../../../worker/core/campaign/subtasks.ts";
import type { Step } from "../../../../worker/core/solver/solution.ts";
import { counted, shortFraction, shortHours } from "../../../../worker/core/wording/english.ts";
import { CopyButton } from "../../common/copy-button.tsx";
import type { Solved } from "../api.ts";

const MOST_STATES_NAMED = 8;

export function Summary({ solved }: { solved: Solved }): JSX.Element {
  const { hours, answer, fraction, share, subtasks } = solved;
  const exact = shortFraction(fraction);
  const isRounded = Number(shortHours(hours)) !== hours;
  return (
    <>
      <div class="card-head">
        <h2>Least time</h2>
        <div class="actions">
          <CopyButton label="Copy link" text={`${location.origin}/?s=${share}`} />
          <CopyButton
            label="Copy as curl"
            text={`curl "${location.origin}/api/v1/solve?s=${share}"`}
          />
        </div>
      </div>
      <p class="hours">
        {isRounded && "≈ "}
        <strong>{shortHours(hours)}</strong> {hours === 1 ? "hour" : "hours"}{" "}
        {exact && <span class="aside">exactly {exact}</span>}
      </p>
      <p class="strategy">{strategyOf(solved)}</p>
      <dl class="facts">
        <dt>Judge's line</dt>
        <dd>
          <code id="answer">{answer}</code>
          <CopyButton label="Copy answer" text={answer} />
        </dd>
        <dt>Fits subtasks</dt>
        <dd class="subtasks">
          {subtasks.map((number) => (
            <span key={number}>
              <b>{number}</b> {SUBTASKS[number - 1].rule}
            </span>
          ))}
        </dd>
      </dl>
    </>
  );
}

function strategyOf({ plan, collaborators }: Solved): string {
  const recruits = plan.slice(0, collaborators);
  const votes = plan.slice(collaborators);
  const win = `win the ${votes.length === 1 ? "vote" : "votes"} of ${nameStates(votes)}`;
  return collaborators === 0
    ? `Recruit nobody, and ${win} alone.`
    : `Recruit in ${nameStates(recruits)}, then ${win} with ${collaborators + 1} speakers.`;
}

function nameStates(steps: Step[]): string {
  if (steps.length > MOST_STATES_NAMED) return counted(steps.length, "state");
  const numbers = new Intl.ListFormat("en-GB").format(steps.map(({ state }) => `${state}`));
  return `${steps.length === 1 ? "state" : "states"} ${numbers}`;
}
