import type { ComponentChildren, JSX, RefObject } from "preact";
import { useState } from "preact/hooks";
import { download } from "../common/download.ts";
import { FileButton } from "../common/file-button.tsx";
import { SUBMIT_KEYS } from "../common/use-submit-key.ts";
import { commonWords, judgePageWords as words } from "../languages/current.ts";
import type { EditorControls } from "./editor/editor.tsx";
import { COMPILER_BYTES } from "./engine/client.ts";
import example from "./example.cpp";
import { MAX_SOURCE_KIBIBYTES } from "./limits.ts";
import type { Program } from "./use-program.ts";

interface ProgramCardProps {
  program: Program;
  editor: RefObject<EditorControls | null>;
  isBusy: boolean;
  onJudge: () => void;
  onOpen: (bytes: Uint8Array) => string;
  onForget: () => void;
  children: ComponentChildren;
}

/** The editor, with all that can be done to the program in it. */
export function ProgramCard({
  program,
  editor,
  isBusy,
  onJudge,
  onOpen,
  onForget,
  children,
}: ProgramCardProps): JSX.Element {
  const { source, shelved, displaced, isOnDevice, isForgotten } = program;
  const [refusal, setRefusal] = useState<string>();
  function replace(text: string): void {
    const before = program.latest();
    setRefusal(undefined);
    editor.current?.replaceAll(text);
    program.save({
      shelved: [example, "", text].includes(before.source) ? before.shelved : before.source,
    });
  }
  const button = (label: string, onClick: () => void, className?: string): JSX.Element => (
    <button type="button" class={className} onClick={onClick}>
      {label}
    </button>
  );

  return (
    <section class="card program" aria-label={words.program}>
      <div class="actions">
        <button
          type="button"
          class="primary"
          aria-disabled={isBusy}
          aria-keyshortcuts={SUBMIT_KEYS}
          onClick={onJudge}
        >
          {words.judge}
        </button>
        {button(words.example, () => replace(example))}
        <FileButton
          maxKibibytes={MAX_SOURCE_KIBIBYTES}
          onOpen={(_, bytes) => replace(onOpen(bytes))}
          onRefuse={setRefusal}
        />
        {button(words.undo, () => editor.current?.undo())}
        {button(words.find, () => editor.current?.search())}
      </div>
      {refusal && (
        <p class="notice bad" role="alert">
          {refusal}
        </p>
      )}
      {!isOnDevice && (
        <p class="notice" role="alert">
          {words.notSaved}
        </p>
      )}
      {isForgotten && (
        <p class="notice good" role="status">
          {words.forgotten}
        </p>
      )}
      {displaced && (
        <div class="notice other-tab">
          <p role="alert">{words.otherTab}</p>
          {button(words.openOther, () => replace(displaced))}
          {button(words.keepThis, () => program.save({ displaced: undefined }))}
        </div>
      )}
      {children}
      <div class="actions small">
        {shelved &&
          shelved !== source &&
          button(commonWords.restore, () => replace(shelved), "link")}
        {button(words.download, () => download("main.cpp", "text/plain", source), "link")}
        {button(words.forget, onForget, "link")}
        <span class="aside keys">{words.keys}</span>
      </div>
      <p class="aside">{words.privacy(Math.round(COMPILER_BYTES / 1e6))}</p>
    </section>
  );
}
