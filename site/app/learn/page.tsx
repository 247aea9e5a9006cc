import type { JSX } from "preact";
import { encodeToken } from "../../../worker/core/campaign/share.ts";
import { type Campaign, solve } from "../../../worker/core/index.ts";
import { LESSONS, timesOf } from "../../../worker/judge/editorial.ts";
import { HEIGHT } from "../charts/axes.tsx";
import { TimelineLegend, TimelinePicture } from "../charts/timeline.tsx";
import { Prose } from "../common/prose.tsx";
import { strategyOf } from "../common/strategy.ts";
import { Frame, PAGES, type PageProps } from "../frame.tsx";
import { learnWords, solveWords } from "../languages/current.ts";

/** A picture is scaled to fit, and must stay readable on a phone. */
const WIDTH = 340;
const MOST_STATES_SHOWN = 7;

export function LearnPage(props: PageProps): JSX.Element {
  return (
    <Frame page="learn" {...props}>
      <div class="lessons">
        {(Object.keys(LESSONS) as (keyof typeof LESSONS)[]).map((name) => (
          <Step key={name} name={name} root={props.root} />
        ))}
        <p>
          <a href={props.root + PAGES.judge.path}>{learnWords.closing}</a>
        </p>
      </div>
    </Frame>
  );
}

function Step({ name, root }: { name: keyof typeof LESSONS; root: string }): JSX.Element {
  const { campaign } = LESSONS[name];
  const { title, text } = learnWords.lessons[name];
  const solution = solve(campaign);
  return (
    <details class="lesson" id={name}>
      <summary>
        <h2>{title}</h2>
      </summary>
      <div class="lesson-body">
        <div class="lesson-text">
          {text(timesOf(name)).map((paragraph) => (
            <p key={paragraph}>
              <Prose text={paragraph} />
            </p>
          ))}
        </div>
        <figure class="chart">
          <States campaign={campaign} />
          <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={strategyOf(solution)}>
            <TimelinePicture plan={solution.plan} width={WIDTH} />
          </svg>
          <figcaption>
            <span class="legend aside">
              <TimelineLegend />
            </span>
            <a href={`${root}?s=${encodeToken(campaign)}`}>{learnWords.open}</a>
          </figcaption>
        </figure>
      </div>
    </details>
  );
}

function States({ campaign: { k, states } }: { campaign: Campaign }): JSX.Element {
  const isLong = states.length > MOST_STATES_SHOWN;
  const shown = [...states.keys()].map((index) => index + 1);
  const columns = isLong ? [...shown.slice(0, 4), undefined, states.length] : shown;
  const rows: [string, (state: number) => number][] = [
    [solveWords.state, (state) => state],
    ["A", (state) => states[state - 1].a],
    ["B", (state) => states[state - 1].b ?? -1],
  ];
  return (
    <table class="states">
      <caption>{learnWords.needs(k)}</caption>
      <tbody>
        {rows.map(([heading, cellOf]) => (
          <tr key={heading}>
            <th scope="row">{heading}</th>
            {columns.map((state) => (
              <td key={state}>{state ? cellOf(state) : "…"}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
