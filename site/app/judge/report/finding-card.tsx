import type { JSX } from "preact";
import { encodeToken } from "../../../../worker/core/campaign/share.ts";
import { type Finding, parse, solve } from "../../../../worker/core/index.ts";
import { Timeline } from "../../charts/timeline.tsx";
import { CopyButton } from "../../common/copy-button.tsx";
import { download } from "../../common/download.ts";
import { solverLink } from "../../common/paths.ts";
import { strategyOf } from "../../common/strategy.ts";
import { judgePageWords as words } from "../../languages/current.ts";
import { Messages, Verbatim } from "./messages.tsx";

/** The failing input, both outputs, and the plan that the program missed. */
export function FindingCard({ finding }: { finding: Finding }): JSX.Element {
  const { input, output, expected, detail, errors } = finding;
  const campaign = parse(input);
  const solution = solve(campaign);
  const link = solverLink(encodeToken(campaign));
  return (
    <>
      <div class="card finding">
        <div class="card-head">
          <h2>{words.failingInput}</h2>
          <a href={link}>{words.openInSolver}</a>
        </div>
        <div class="outputs">
          <Verbatim label={words.input} text={input} />
          <Verbatim label={words.yourOutput} text={output} />
          <Verbatim label={words.rightOutput} text={expected} />
        </div>
        <p>{detail}</p>
        {errors && <Messages label={words.standardError} text={errors} />}
        <p>
          <b>{words.bestPlan}</b> {strategyOf(solution)}
        </p>
        <div class="actions">
          <CopyButton label={words.copyInput} text={input} />
          <button type="button" onClick={() => download("failing.txt", "text/plain", input)}>
            {words.downloadInput}
          </button>
          <CopyButton label={words.copyLink} text={link} />
        </div>
      </div>
      <Timeline solution={solution} campaign={campaign} />
    </>
  );
}
