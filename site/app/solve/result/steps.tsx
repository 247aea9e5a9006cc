import type { JSX } from "preact";
import { GAIN_WORDS } from "../../../../worker/core/wording/english.ts";
import type { Solved } from "../api.ts";

const CSV_COLUMNS = ["state", "gain", "speakers", "start", "end"] as const;
const HEADINGS = ["State", "Wins", "A", "B", "Speakers", "From", "To"];

export function Steps({ solved }: { solved: Solved }): JSX.Element {
  const { plan, input } = solved;
  const csv = (): string =>
    [CSV_COLUMNS, ...plan.map((step) => CSV_COLUMNS.map((column) => step[column]))]
      .map((row) => `${row.join()}\r\n`)
      .join("");

  return (
    <div class="card">
      <div class="card-head">
        <h2 id="steps">Step by step</h2>
        <div class="actions">
          <button type="button" onClick={() => download("plan.csv", "text/csv", csv())}>
            Download CSV
          </button>
          <button
            type="button"
            onClick={() =>
              download("solution.json", "application/json", JSON.stringify(solved, null, 2))
            }
          >
            Download JSON
          </button>
        </div>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="scroller steps" tabIndex={0} aria-labelledby="steps">
        <table>
          <thead>
            <tr>
              {HEADINGS.map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {plan.map(({ state, gain, speakers, start, end }) => (
              <tr key={state} data-gain={gain}>
                <th scope="row">{state}</th>
                <td>
                  <span class={`swatch ${gain}`} /> {GAIN_WORDS[gain]}
                </td>
                <td>{input.states[state - 1].a}</td>
                <td>{input.states[state - 1].b ?? "none"}</td>
                <td>{speakers}</td>
                <td>{start.toFixed(4)}</td>
                <td>{end.toFixed(4)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </div>
  );
}

function download(name: string, type: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
