import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";

interface LineEditorProps {
  id: string;
  text: string;
  faultyLines: number[];
  describedBy: string;
  onChange: (text: string) => void;
}

/** A plain text area over a backdrop that numbers its lines and marks the faulty ones. */
export function LineEditor({
  id,
  text,
  faultyLines,
  describedBy,
  onChange,
}: LineEditorProps): JSX.Element {
  const backdrop = useRef<HTMLDivElement>(null);
  const lineCount = text.split("\n").length;
  const numbers = useMemo(
    () => Array.from({ length: lineCount }, (_, i) => i + 1).join("\n"),
    [lineCount],
  );

  return (
    <div class="text-editor">
      <div class="backdrop" ref={backdrop} aria-hidden="true">
        <pre>{numbers}</pre>
        {[...new Set(faultyLines)].map((line) => (
          <mark key={line} style={{ "--line": line }}>
            {line}
          </mark>
        ))}
      </div>
      <textarea
        id={id}
        value={text}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        aria-invalid={faultyLines.length > 0}
        aria-describedby={describedBy}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
        onScroll={({ currentTarget }) =>
          backdrop.current?.style.setProperty("translate", `0 ${-currentTarget.scrollTop}px`)
        }
      />
    </div>
  );
}

/** Selects the word at a place in an editor. */
export function focusPlace(area: HTMLTextAreaElement, line: number, column: number): void {
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
  area.setSelectionRange(start, start + area.value.slice(start).search(/[\s,;(]|$/));
  area.focus();
  area.scrollTop = (area.scrollHeight * line) / lines.length - area.clientHeight / 2;
}
