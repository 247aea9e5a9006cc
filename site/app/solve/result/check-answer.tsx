import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Judgement } from "../../../../worker/core/check/judgement.ts";
import { formatHint } from "../../../../worker/core/check/numeral.ts";
import { useRemembered } from "../../common/session.ts";
import { hintWords, solveWords, verdictWords } from "../../languages/current.ts";
import { fetchJudgement, type Solved } from "../api.ts";
import { FailureNotice } from "../failure-notice.tsx";
import { useRequest } from "../use-request.ts";
import { Wait } from "../wait.tsx";
import type { Screen } from "./screen.ts";

export function CheckAnswer({ solved, screen }: { solved: Solved; screen: Screen }): JSX.Element {
  const [output, setOutput] = useRemembered("output-1");
  const [reply, setReply] = useState<Judgement>();
  const { run, cancel, failure, isLoading } = useRequest();
  // A verdict holds for one output and one campaign.
  useLayoutEffect(() => {
    cancel();
    setReply(undefined);
  }, [output, screen.share]);
  // It waits for that campaign's result, under which it stands.
  const judgement = screen.share === solved.share ? reply : undefined;

  function check(event?: Event): void {
    event?.preventDefault();
    const campaign = screen.campaign();
    if (campaign) run(() => fetchJudgement(campaign, output), setReply);
  }

  return (
    <form class="check" onSubmit={check} aria-busy={isLoading}>
      <label for="output">{solveWords.checkMine}</label>
      <div class="actions">
        <input
          id="output"
          value={output}
          placeholder={solveWords.yourOutput}
          autocomplete="off"
          spellcheck={false}
          onInput={({ currentTarget }) => setOutput(currentTarget.value)}
        />
        <button type="submit">{solveWords.check}</button>
        {(isLoading || reply !== judgement) && <Wait />}
      </div>
      {failure && <FailureNotice error={failure} retry={check} />}
      <div class="verdict" role="status">
        {judgement && (
          <p class={`notice ${judgement.verdict === "accepted" ? "good" : "bad"}`}>
            <span>
              <b>{solveWords.verdict(verdictWords[judgement.verdict])}</b>{" "}
              {judgement.difference && `${solveWords.difference(judgement.difference)} `}
              {hintOf(judgement, output, solved.collaborators)}
            </span>
          </p>
        )}
      </div>
    </form>
  );
}

/** The API words its hints in English, so the page words them again from their codes. */
function hintOf({ hint }: Judgement, output: string, best: number): string | undefined {
  switch (hint?.code) {
    case undefined:
      return undefined;
    case "collaborator-count":
      return hintWords[hint.code](Number(hint.collaborators), best);
    case "greedy":
    case "six-digits":
    case "whole-number":
    case "too-low":
      return hintWords[hint.code];
    default:
      return formatHint(output).message;
  }
}
