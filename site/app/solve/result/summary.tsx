import type { JSX } from "preact";
import { shortFraction, shortHours } from "../../../../worker/core/wording/english.ts";
import { CopyButton } from "../../common/copy-button.tsx";
import { languageRoot } from "../../common/paths.ts";
import { strategyOf } from "../../common/strategy.ts";
import { commonWords, solveWords } from "../../languages/current.ts";
import type { Solved } from "../api.ts";
import { queryOf } from "../link.ts";
import type { Screen } from "./screen.ts";

interface SummaryProps {
  solved: Solved;
  screen: Screen;
  team?: number;
}

export function Summary({ solved, screen, team }: SummaryProps): JSX.Element {
  const { hours, answer, fraction, share, subtasks } = solved;
  /** A text for the campaign on screen. The team belongs to the result's own. */
  const withQuery = (spell: (query: string) => string) => (copy: (text: string) => void) => {
    if (screen.campaign() && screen.share)
      copy(spell(queryOf(screen.share, screen.share === share ? team : undefined)));
  };
  const exact = shortFraction(fraction);
  const isRounded = Number(shortHours(hours)) !== hours;
  return (
    <>
      <div class="card-head">
        <h2>{solveWords.leastTime}</h2>
        <div class="actions">
          <CopyButton
            label={solveWords.copyLink}
            text={withQuery((query) => location.origin + languageRoot() + query)}
          />
          <CopyButton
            label={solveWords.copyCurl}
            text={withQuery((query) => `curl "${location.origin}/api/v1/solve${query}"`)}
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
          <CopyButton
            label={solveWords.copyAnswer}
            text={(copy) => screen.withResult((result) => copy(result.answer))}
          />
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
