import type { JSX } from "preact";
import { memo } from "preact/compat";
import { encodeToken } from "../../../../worker/core/campaign/share.ts";
import { compare } from "../../../../worker/core/check/compare.ts";
import { numeralIn } from "../../../../worker/core/check/numeral.ts";
import { parse, solve } from "../../../../worker/core/index.ts";
import { fromText } from "../../../../worker/core/solver/fraction.ts";
import { shortDifference } from "../../../../worker/core/wording/english.ts";
import type { Finding } from "../../../../worker/judge/index.ts";
import { statesOf } from "../../../../worker/judge/view.ts";
import { CopyButton } from "../../common/copy-button.tsx";
import { download } from "../../common/download.ts";
import { solverLink } from "../../common/paths.ts";
import { strategyOf } from "../../common/strategy.ts";
import { judgePageWords as words } from "../../languages/current.ts";
import { Messages, Verbatim } from "./lines.tsx";

/** The failing input and both outputs. Memoised, so that typing does not solve it again. */
export const FindingCard = memo(({ finding }: { finding: Finding }): JSX.Element => {
  const { input, output, expected, detail, errors } = finding;
  const campaign = parse(input);
  const solution = solve(campaign);
  const link = solverLink(encodeToken(campaign));
  // The right output stands just above, so a wrong answer needs only its distance from it.
  const numeral = finding.verdict === "wrong-answer" && !finding.isUnsteady && numeralIn(output);
  const gap =
    numeral && words.gap(shortDifference(compare(numeral, fromText(solution.fraction)).difference));
  return (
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
      <p>{gap || detail}</p>
      {errors && <Messages label={words.standardError} text={errors} />}
      <p>
        <b>{words.bestPlan}</b> {strategyOf(solution)}
      </p>
      <Takeaways input={input} />
    </div>
  );
});

/** Of an input that fails only by its size, the lines say nothing. */
export const LargeFindingCard = memo(
  ({ finding: { input, detail } }: { finding: Finding }): JSX.Element => (
    <div class="card finding">
      <h2>
        {words.failingInput} <span class="aside">N = {statesOf({ input })}</span>
      </h2>
      <p>{detail}</p>
      <Takeaways input={input} />
    </div>
  ),
);

function Takeaways({ input }: { input: string }): JSX.Element {
  return (
    <div class="actions">
      <CopyButton label={words.copyInput} text={input} />
      <button type="button" onClick={() => download("failing.txt", "text/plain", input)}>
        {words.downloadInput}
      </button>
      <CopyButton label={words.copyLink} text={solverLink(encodeToken(parse(input)))} />
    </div>
  );
}
