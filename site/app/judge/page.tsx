import type { JSX } from "preact";
import { Prose } from "../common/prose.tsx";
import { Frame, type PageProps } from "../frame.tsx";
import { frameWords } from "../languages/current.ts";

export function JudgePage(props: PageProps): JSX.Element {
  const { command } = frameWords;
  return (
    <Frame page="judge" {...props}>
      <div id="app" class="workspace">
        <noscript>
          <p class="notice">{command.needsScript}</p>
        </noscript>
      </div>
      <section class="api" aria-labelledby="command">
        <div>
          <h2 id="command">{command.heading}</h2>
          <p>
            <Prose text={command.about} />
          </p>
        </div>
        <dl>
          <dt>{command.install}</dt>
          <dd>
            <code>npm ci && npm link</code>
          </dd>
          <dt>{command.file}</dt>
          <dd>
            <code>election judge main.py</code>
          </dd>
          <dt>{command.other}</dt>
          <dd>
            <code>election judge -- java Main</code>
          </dd>
        </dl>
      </section>
    </Frame>
  );
}
