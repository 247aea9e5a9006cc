import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Campaign } from "../../../../worker/core/campaign/schema.ts";
import type { Judgement } from "../../../../worker/core/judge/output/judgement.ts";
import { describeDifference } from "../../../../worker/core/wording/english.ts";
import { judgeWords } from "../../../../worker/core/wording/index.ts";
import { fetchJudgement } from "../api.ts";
import { FailureNotice } from "../failure-notice.tsx";
import { useRequest } from "../use-request.ts";

export function CheckAnswer({ campaign }: { campaign: Campaign }): JSX.Element {
  const [output, setOutput] = useState("");
  const [judgement, setJudgement] = useState<Judgement>();
  const { run, cancel, failure, isLoading } = useRequest();
  // A verdict holds for one output and one campaign.
  useLayoutEffect(() => {
    cancel();
    setJudgement(undefined);
  }, [output, campaign]);

  function check(event: Event): void {
    event.preventDefault();
    run(() => fetchJudgement(campaign, output), setJudgement);
  }

  return (
    <form class="check" onSubmit={check} aria-busy={isLoading}>
      <label for="output">Check my answer</label>
      <div class="actions">
        <input
          id="output"
          value={output}
          placeholder="Your program's output"
          autocomplete="off"
          spellcheck={false}
          onInput={({ currentTarget }) => setOutput(currentTarget.value)}
        />
        <button type="submit">Check</button>
      </div>
      {failure && <FailureNotice {...failure} />}
      <div class="verdict" role="status">
        {judgement && (
          <p class={`notice ${judgement.verdict === "accepted" ? "good" : "bad"}`}>
            <span>
              <b>{judgeWords.verdicts[judgement.verdict]}.</b>{" "}
              {judgement.difference &&
                `Your output is ${describeDifference(judgement.difference)}. `}
              {judgement.hint?.message}
            </span>
          </p>
        )}
      </div>
    </form>
  );
}
