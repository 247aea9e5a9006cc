import type { JSX } from "preact";
import { shortFraction, shortHours } from "../../../../worker/core/wording/english.ts";
import { CopyButton } from "../../common/copy-button.tsx";
import { languageRoot } from "../../common/paths.ts";
import { strategyOf } from "../../common/strategy.ts";
import { commonWords, solveWords } from "../../languages/current.ts";
import type { Solved } from "../api.ts";
import { queryOf } from "../link.ts";

export function Summary({ solved, team }: { solved: Solved; team: string }): JSX.Element {
  const { hours, answer, fraction, share, subtasks } = solved;
  const query = queryOf(share, team);
  const exact = shortFraction(fraction);
  const isRounded = Number(shortHours(hours)) !== hours;
  return (
    <>
      <div class="card-head">
        <h2>{solveWords.leastTime}</h2>
        <div class="actions">
          <CopyButton label={solveWords.copyLink} text={location.origin + languageRoot() + query} />
          <CopyButton
            label={solveWords.copyCurl}
            text={`curl "${location.origin}/api/v1/solve${query}"`}
          />
        </div>
      </div>
      <p class="hours">
        {isRounded && "≈ "}
        <strong>{shortHours(hours)}</strong> {solveWords.unit(hours)}{" "}
        {exact && <span class="aside">{solveWords.exactly(exact)}</span>}
      </p>
      <p class="strategy">{strategyOf(solved)}</p>
      <dl class="facts">
        <dt>{solveWords.answerLine}</dt>
        <dd>
          <code id="answer">{answer}</code>
          <CopyButton label={solveWords.copyAnswer} text={answer} />
        </dd>
        <dt>{solveWords.fits}</dt>
        <dd class="subtasks">
          {subtasks.map((number) => (
            <span key={number}>
              <b>{number}</b> {commonWords.rules[number - 1]}
            </span>
          ))}
        </dd>
      </dl>
    </>
  );
}
