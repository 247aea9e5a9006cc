import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { EXAMPLES } from "../../../../worker/core/campaign/examples.ts";
import { write } from "../../../../worker/core/campaign/write.ts";
import { FileButton } from "../../common/file-button.tsx";
import { useLatest } from "../../common/use-latest.ts";
import { type Draft, inView, type Reading } from "./draft.ts";
import { FaultList, focusFault } from "./fault-list.tsx";
import { RandomCase } from "./random-case.tsx";
import { TableEditor } from "./table-editor.tsx";
import { TextEditor } from "./text-editor.tsx";
import type { Editor } from "./use-draft.ts";

const EXAMPLE_TEXTS = EXAMPLES.map(({ name, campaign }) => ({ name, text: write(campaign) }));
const VIEWS = [
  ["text", "Text"],
  ["table", "Table"],
] as const;

interface CampaignFormProps {
  editor: Editor;
  reading: Reading;
  onSolve: (text: string) => void;
}

export function CampaignForm({ editor, reading, onSolve }: CampaignFormProps): JSX.Element {
  const { draft } = editor;
  // A refusal is about one draft, and goes when that does.
  const [refusal, setRefusal] = useState<{ of: Draft; message: string }>();
  const refuse = (message: string): void => setRefusal({ of: draft, message });

  const submit = useLatest((event: Event) => {
    event.preventDefault();
    if (reading.campaign) onSolve(draft.text);
    else focusFault(reading.faults[0]);
  });
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) submit(event);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [submit]);

  function open(text: string): void {
    editor.load(text);
    onSolve(text);
  }

  function switchTo(view: Draft["view"]): void {
    if (inView(draft, view).view === view) editor.setView(view);
    else refuse("This text does not fall into rows yet. Mend it, or clear it, to use the table.");
  }

  return (
    <section class="card campaign" aria-labelledby="campaign">
      <div class="card-head">
        <h2 id="campaign">Campaign</h2>
        <div class="switch">
          {VIEWS.map(([view, label]) => (
            <button
              key={view}
              type="button"
              aria-pressed={draft.view === view}
              onClick={() => switchTo(view)}
            >
              {label}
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
          <TextEditor text={draft.text} faults={reading.faults} onChange={editor.setText} />
        )}
        {refusal?.of === draft && (
          <p class="notice bad" role="alert">
            {refusal.message}
          </p>
        )}
        <FaultList {...reading} />
        <div class="actions">
          <button type="submit" class="primary" aria-keyshortcuts="Control+Enter Meta+Enter">
            Solve
          </button>
          <FileButton onOpen={open} onRefuse={refuse} />
        </div>
        {editor.restore && (
          <button type="button" class="link" onClick={editor.restore}>
            Restore what you typed
          </button>
        )}
      </form>

      <fieldset class="examples">
        <legend>Examples</legend>
        {EXAMPLE_TEXTS.map(({ name, text }) => (
          <button
            key={name}
            type="button"
            aria-current={text === draft.text}
            onClick={() => open(text)}
          >
            {name}
          </button>
        ))}
      </fieldset>
      <RandomCase draftText={draft.text} onOpen={open} />
    </section>
  );
}
