import type { ComponentChildren, JSX, RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import { download } from "../common/download.ts";
import { FileButton } from "../common/file-button.tsx";
import { SUBMIT_KEYS } from "../common/use-submit-key.ts";
import { judgeWords, judgePageWords as words } from "../languages/current.ts";
import type { EditorControls } from "./editor/editor.tsx";
import { COMPILER_BYTES } from "./engine/client.ts";
import example from "./example.cpp";
import { EarlierPrograms } from "./kept/earlier-programs.tsx";
import type { Program } from "./kept/use-program.ts";
import { MAX_SOURCE_KIBIBYTES } from "./limits.ts";

interface ProgramCardProps {
  program: Program;
  editor: RefObject<EditorControls | null>;
  /** Counts the times that all was forgotten, which leaves nothing to undo. */
  forgettings: number;
  isBusy: boolean;
  onJudge: () => void;
  onOpen: (bytes: Uint8Array) => Promise<string>;
  children: ComponentChildren;
}

/** The editor, with all that can be done to the program in it. */
export function ProgramCard({
  program,
  editor,
  forgettings,
  isBusy,
  onJudge,
  onOpen,
  children,
}: ProgramCardProps): JSX.Element {
  const { source, isOnDevice, isForgotten } = program;
  const [isListed, setListed] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const privacy = words.privacy(Math.round(COMPILER_BYTES / 1e6));
  // A refusal names a file, which may bear a pupil's name.
  useEffect(() => setRefusal(undefined), [forgettings]);
  function replace(text: string): void {
    setRefusal(undefined);
    setListed(false);
    program.keep();
    editor.current?.replaceAll(text);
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
          onOpen={(_, bytes) => onOpen(bytes).then(replace)}
          onRefuse={setRefusal}
        />
        <button type="button" aria-expanded={isListed} onClick={() => setListed(!isListed)}>
          {words.earlier.title}
        </button>
        {button(words.undo, () => editor.current?.undo())}
        {button(words.redo, () => editor.current?.redo())}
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
      {isListed && <EarlierPrograms key={forgettings} program={program} onOpen={replace} />}
      {children}
      <div class="actions small">
        {button(words.download, () => download("main.cpp", "text/plain", source), "link")}
        {button(words.forget, () => program.forget(program.latest().source), "link")}
        <span class="aside keys">{words.keys}</span>
      </div>
      <p class="aside">
        {judgeWords.joined(isOnDevice ? [words.saved, privacy, words.mayBeCleared] : [privacy])}
      </p>
    </section>
  );
}
