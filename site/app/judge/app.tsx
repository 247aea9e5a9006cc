import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { FileButton } from "../common/file-button.tsx";
import { LineEditor } from "../common/line-editor.tsx";
import { recall, remember } from "../common/session.ts";
import { SUBMIT_KEYS, useSubmitKey } from "../common/use-submit-key.ts";
import { commonWords, judgePageWords as words } from "../languages/current.ts";
import example from "./greedy.cpp";
import { COMPILER_BYTES, IS_SUPPORTED, loadCompiler } from "./judge-source.ts";
import { MAX_SOURCE_KIBIBYTES } from "./limits.ts";
import { errorLinesIn } from "./report/messages.tsx";
import { ReportPane } from "./report/report-pane.tsx";
import { useJudging } from "./use-judging.ts";

const STORAGE_KEY = "program-1";

interface Draft {
  source: string;
  /** A program that a file or the example has replaced. */
  shelved?: string;
}

export function App(): JSX.Element {
  const [draft, setDraft] = useState<Draft>(() => recall(STORAGE_KEY) ?? { source: "" });
  const { source, shelved } = draft;
  useLayoutEffect(() => remember(STORAGE_KEY, draft), [draft]);
  const [refusal, setRefusal] = useState<string>();
  const judging = useJudging();
  const { activity, judged } = judging;

  function change(next: Draft): void {
    setDraft(next);
    setRefusal(undefined);
    // A program in the editor shows intent, and the download can overlap the reading of it.
    if (IS_SUPPORTED) loadCompiler();
  }
  const replace = (text: string): void =>
    change({
      source: text.replace(/\r\n?/g, "\n"),
      shelved: [example, ""].includes(source) ? shelved : source,
    });
  function submit(event: Event): void {
    event.preventDefault();
    judging.start(source);
  }
  useSubmitKey(submit);

  const isCurrent = judged?.source === source;
  return (
    <>
      <form class="card program" onSubmit={submit}>
        <div class="card-head">
          <h2>
            <label for="source">{words.program}</label>
          </h2>
          <div class="actions">
            <button type="button" onClick={() => replace(example)}>
              {words.example}
            </button>
            <FileButton
              maxKibibytes={MAX_SOURCE_KIBIBYTES}
              onOpen={replace}
              onRefuse={setRefusal}
            />
          </div>
        </div>
        <p class="aside" id="paste">
          {words.paste}
        </p>
        <LineEditor
          id="source"
          text={source}
          faultyLines={isCurrent ? errorLinesIn(judged.report.finding?.errors ?? "") : []}
          describedBy="paste"
          onChange={(text) => change({ source: text, shelved })}
        />
        {refusal && (
          <p class="notice bad" role="alert">
            {refusal}
          </p>
        )}
        <div class="actions">
          <button
            type="submit"
            class="primary"
            aria-disabled={!!activity}
            aria-keyshortcuts={SUBMIT_KEYS}
          >
            {words.judge}
          </button>
        </div>
        {shelved && shelved !== source && (
          <button type="button" class="link" onClick={() => replace(shelved)}>
            {commonWords.restore}
          </button>
        )}
        <p class="aside">{words.privacy(Math.round(COMPILER_BYTES / 1e6))}</p>
      </form>
      <ReportPane judging={judging} isStale={!!judged && !isCurrent} retry={submit} />
    </>
  );
}
