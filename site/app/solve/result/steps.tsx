import type { JSX } from "preact";
import type { SolveReply } from "../../../../worker/core/solver/reply.ts";
import { download } from "../../common/download.ts";
import { chartWords, solveWords } from "../../languages/current.ts";

const CSV_COLUMNS = ["state", "gain", "speakers", "start", "end"] as const;
const { wins, speakers, from, to } = solveWords.stepColumns;
const HEADINGS = [solveWords.state, wins, "A", "B", speakers, from, to];

export function Steps({ solved }: { solved: SolveReply }): JSX.Element {
  const { plan, input } = solved;
  const name = solved.team ? `-with-${solved.collaborators}-collaborators` : "";
  const csv = (): string =>
    [CSV_COLUMNS, ...plan.map((step) => CSV_COLUMNS.map((column) => step[column]))]
      .map((row) => `${row.join()}\r\n`)
      .join("");

  return (
    <div class="card">
      <div class="card-head">
        <h2 id="steps">{solveWords.steps}</h2>
        <div class="actions">
          <button type="button" onClick={() => download(`plan${name}.csv`, "text/csv", csv())}>
            {solveWords.download("CSV")}
          </button>
          <button
            type="button"
            onClick={() =>
              download(`solution${name}.json`, "application/json", JSON.stringify(solved, null, 2))
            }
          >
            {solveWords.download("JSON")}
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
                  <span class={`swatch ${gain}`} />{" "}
                  <span class="gain">{chartWords.gains[gain]}</span>
                </td>
                <td>{input.states[state - 1].a}</td>
                <td>{input.states[state - 1].b ?? solveWords.none}</td>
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
