import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { EXAMPLES, SAMPLES } from "../../../../worker/core/campaign/examples.ts";
import { write } from "../../../../worker/core/campaign/write.ts";
import { download } from "../../common/download.ts";
import { FileButton } from "../../common/file-button.tsx";
import { LineEditor } from "../../common/line-editor.tsx";
import { SUBMIT_KEYS, useSubmitKey } from "../../common/use-submit-key.ts";
import { commonWords, solveWords } from "../../languages/current.ts";
import { Wait } from "../wait.tsx";
import { type Draft, inView, type Reading, readText } from "./draft.ts";
import { FaultList, focusFault } from "./fault-list.tsx";
import { RandomCase } from "./random-case.tsx";
import { TableEditor } from "./table-editor.tsx";
import type { Editor } from "./use-draft.ts";

/** As much as the API takes, and far more than any campaign needs. */
const MAX_KIBIBYTES = 128;
const VIEWS = ["text", "table"] as const;
const EXAMPLE_TEXTS = EXAMPLES.map(({ campaign }, index) => ({
  name:
    index < SAMPLES.length
      ? solveWords.sample(index + 1)
      : solveWords.traps[index - SAMPLES.length],
  text: write(campaign),
}));

/** Where the button is that began a solve. */
type Origin = "form" | "examples" | "random";

interface CampaignFormProps {
  editor: Editor;
  reading: Reading;
  isSolving: boolean;
  onSolve: (text: string) => void;
}

export function CampaignForm({
  editor,
  reading,
  isSolving,
  onSolve,
}: CampaignFormProps): JSX.Element {
  const { draft } = editor;
  // A refusal is about one draft, and goes when that does.
  const [refusal, setRefusal] = useState<{ of: Draft; message: string }>();
  const refuse = (message: string): void => setRefusal({ of: draft, message });
  const [pressed, setPressed] = useState<Origin>("form");
  const waitsAt = isSolving ? pressed : undefined;

  function submit(event: Event): void {
    event.preventDefault();
    setPressed("form");
    if (reading.campaign) onSolve(draft.text);
    else focusFault(reading.faults[0]);
  }
  useSubmitKey(submit);

  function open(text: string, origin: Origin): void {
    setPressed(origin);
    editor.load(text);
    onSolve(text);
  }

  /** A file with a fault at some place is opened, to be mended. One of another kind is not. */
  function openFile(text: string): void {
    const [fault] = readText(text).faults;
    if (fault?.code === "wrong-type" && !fault.line) refuse(solveWords.notOpened(fault.message));
    else open(text, "form");
  }

  function switchTo(view: Draft["view"]): void {
    if (inView(draft, view).view === view) editor.setView(view);
    else refuse(solveWords.noRows);
  }

  return (
    <section class="card campaign" aria-labelledby="campaign">
      <div class="card-head">
        <h2 id="campaign">{solveWords.campaign}</h2>
        <div class="switch">
          {VIEWS.map((view) => (
            <button
              key={view}
              type="button"
              aria-pressed={draft.view === view}
              onClick={() => switchTo(view)}
            >
              {solveWords[view]}
            </button>
          ))}
        </div>
      </div>

      <form onSubmit={submit}>
        {draft.view === "table" && draft.table ? (
          <TableEditor
            table={draft.table}
            faults={reading.faults}
            onChange={editor.setTable}
            onRefuse={refuse}
          />
        ) : (
          <>
            <label class="aside" for="input">
              {solveWords.format}
            </label>
            <LineEditor
              id="input"
              text={draft.text}
              faultyLines={reading.faults.flatMap(({ line }) => line ?? [])}
              describedBy="reading"
              onChange={editor.setText}
            />
          </>
        )}
        {refusal?.of === draft && (
          <p class="notice bad" role="alert">
            {refusal.message}
          </p>
        )}
        <FaultList {...reading} />
        <div class="actions">
          <button type="submit" class="primary" aria-keyshortcuts={SUBMIT_KEYS}>
            {solveWords.solve}
          </button>
          <FileButton maxKibibytes={MAX_KIBIBYTES} onOpen={openFile} onRefuse={refuse} />
          <button type="button" onClick={() => download("campaign.txt", "text/plain", draft.text)}>
            {solveWords.saveInput}
          </button>
        </div>
        {waitsAt === "form" && <Wait />}
        {editor.restore && (
          <button type="button" class="link" onClick={editor.restore}>
            {commonWords.restore}
          </button>
        )}
      </form>

      <fieldset class="examples">
        <legend>{solveWords.examples}</legend>
        {EXAMPLE_TEXTS.map(({ name, text }) => (
          <button
            key={name}
            type="button"
            aria-current={text === draft.text}
            onClick={() => open(text, "examples")}
          >
            {name}
          </button>
        ))}
        {waitsAt === "examples" && <Wait />}
      </fieldset>
      <RandomCase
        draftText={draft.text}
        isSolving={waitsAt === "random"}
        onOpen={(text) => open(text, "random")}
      />
    </section>
  );
}
