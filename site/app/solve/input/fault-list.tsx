import type { JSX } from "preact";
import { describeFault, type Fault } from "../../../../worker/core/campaign/fault.ts";
import { counted } from "../../../../worker/core/wording/english.ts";
import type { Reading } from "./draft.ts";

const MODIFIER = /Mac|iP/.test(navigator.userAgent) ? "⌘" : "Ctrl";

/** What the reader makes of the draft: its size, or its faults, each a way to its place. */
export function FaultList({ campaign, faults }: Reading): JSX.Element {
  return (
    <div id="reading" aria-live="polite">
      {campaign ? (
        <p class="aside card-head">
          <span>
            {counted(campaign.states.length, "state")}, {counted(campaign.k, "vote")} needed
          </span>
          <kbd>{MODIFIER} + Enter</kbd>
        </p>
      ) : (
        <ul class="faults">
          {faults.map((fault) => (
            <li key={describeFault(fault)}>
              <button type="button" onClick={() => focusFault(fault)}>
                {fault.line && <b>Line {fault.line}: </b>}
                {fault.message}
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** Puts the cursor on a fault. The text area's id is "input", and a cell's id is its path. */
export function focusFault({ line = 1, column = 1, path = "k" }: Fault): void {
  const area = document.querySelector<HTMLTextAreaElement>("#input");
  if (!area) {
    document.getElementById(path)?.focus();
    return;
  }
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
  area.setSelectionRange(start, start + area.value.slice(start).search(/[\s,;]|$/));
  area.focus();
  area.scrollTop = (area.scrollHeight * line) / lines.length - area.clientHeight / 2;
}
