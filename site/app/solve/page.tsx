import { Fragment, type JSX } from "preact";
import { Prose } from "../common/prose.tsx";
import { Frame, PAGES, type PageProps } from "../frame.tsx";
import { frameWords, solveWords } from "../languages/current.ts";

const CURL_EXAMPLES = [
  ["", "solve?input=3+3+1+5+2+3+4+5&format=text"],
  ["-o in.txt ", "generate?subtask=4&seed=1"],
  ["--data-binary @in.txt ", "solve"],
  // Windows's cmd takes no single quotes.
  [String.raw`-d "{\"input\": \"3 3 1 5 2 3 4 5\", \"output\": \"5.5\"}" `, "check"],
];

export function SolvePage(props: PageProps): JSX.Element {
  const { api } = frameWords;
  return (
    <Frame
      page="solve"
      {...props}
      belowLead={<a href={props.root + PAGES.judge.path}>{frameWords.toJudge}</a>}
    >
      {/* The script replaces these forms, which work without it. They cannot know a link's campaign, so they show none. */}
      <div id="app" class="workspace">
        <form class="card unscripted" method="post" action="/api/v1/solve?format=text">
          <label class="notice" for="link">
            {frameWords.linkNeedsScript}
          </label>
          <input id="link" name="input" type="url" required />
          <button type="submit">{frameWords.openLink}</button>
        </form>
        <form class="card campaign" method="post" action="/api/v1/solve?format=text">
          <h2>
            <label for="input">{solveWords.campaign}</label>
          </h2>
          <p class="aside">{solveWords.format}</p>
          <textarea id="input" name="input" rows={10} spellcheck={false} required />
          <button type="submit" class="primary">
            {solveWords.solve}
          </button>
        </form>
      </div>

      <section class="api" aria-labelledby="api">
        <div>
          <h2 id="api">{api.heading}</h2>
          <p>
            {api.about} <a href="/api/v1/openapi.json">{api.document}</a>
          </p>
          <noscript>
            <p>
              <Prose text={api.setSite} />
            </p>
          </noscript>
        </div>
        <dl>
          {CURL_EXAMPLES.map(([options, route], index) => (
            <Fragment key={route}>
              <dt>{api.examples[index]}</dt>
              <dd>
                <code>
                  curl {options}"<span class="origin">$SITE</span>/api/v1/{route}"
                </code>
              </dd>
            </Fragment>
          ))}
        </dl>
      </section>
    </Frame>
  );
}
