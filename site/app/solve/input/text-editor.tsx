import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { Fault } from "../../../../worker/core/campaign/fault.ts";

interface TextEditorProps {
  text: string;
  faults: Fault[];
  onChange: (text: string) => void;
}

/** A plain text area over a backdrop that numbers its lines and marks the faulty ones. */
export function TextEditor({ text, faults, onChange }: TextEditorProps): JSX.Element {
  const backdrop = useRef<HTMLDivElement>(null);
  const lineCount = text.split("\n").length;
  const numbers = useMemo(
    () => Array.from({ length: lineCount }, (_, i) => i + 1).join("\n"),
    [lineCount],
  );
  const faultyLines = [...new Set(faults.flatMap(({ line }) => line ?? []))];

  return (
    <>
      <label class="aside" for="input">
        N, then K, then A and B for each state. Write −1 for B if there is no collaborator.
      </label>
      <div class="text-editor">
        <div class="backdrop" ref={backdrop} aria-hidden="true">
          <pre>{numbers}</pre>
          {faultyLines.map((line) => (
            <mark key={line} style={{ "--line": line }}>
              {line}
            </mark>
          ))}
        </div>
        <textarea
          id="input"
          value={text}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          aria-invalid={faults.length > 0}
          aria-describedby="reading"
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
          onScroll={({ currentTarget }) =>
            backdrop.current?.style.setProperty("translate", `0 ${-currentTarget.scrollTop}px`)
          }
        />
      </div>
    </>
  );
}
