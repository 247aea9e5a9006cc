import type { JSX } from "preact";
import { describeFault, type Fault } from "../../../../worker/core/campaign/fault.ts";
import { focusPlace } from "../../common/line-editor.tsx";
import { commonWords, solveWords } from "../../languages/current.ts";
import type { Reading } from "./draft.ts";

const MODIFIER = /Mac|iP/.test(navigator.userAgent) ? "⌘" : "Ctrl";

/** What the reader makes of the draft: its size, or its faults, each a way to its place. */
export function FaultList({ campaign, faults }: Reading): JSX.Element {
  return (
    <div id="reading" aria-live="polite">
      {campaign ? (
        <p class="aside card-head">
          <span>{solveWords.size(campaign.states.length, campaign.k)}</span>
          <kbd>{MODIFIER} + Enter</kbd>
        </p>
      ) : (
        <ul class="faults">
          {faults.map((fault) => (
            <li key={describeFault(fault)}>
              <button type="button" onClick={() => focusFault(fault)}>
                {fault.line && <b>{commonWords.line(fault.line)}</b>}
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
  if (area) focusPlace(area, line, column);
  else document.getElementById(path)?.focus();
}
