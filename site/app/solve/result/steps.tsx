import type { JSX } from "preact";
import type { SolveReply } from "../../../../worker/core/solver/reply.ts";
import { download } from "../../common/download.ts";
import { chartWords, solveWords } from "../../languages/current.ts";
import type { Screen } from "./screen.ts";

const CSV_COLUMNS = ["state", "gain", "speakers", "start", "end"] as const;
const { wins, speakers, from, to } = solveWords.stepColumns;
const HEADINGS = [solveWords.state, wins, "A", "B", speakers, from, to];

function save(format: "CSV" | "JSON", solved: SolveReply): void {
  const name = solved.team ? `-with-${solved.collaborators}-collaborators` : "";
  const rows = [CSV_COLUMNS, ...solved.plan.map((step) => CSV_COLUMNS.map((key) => step[key]))];
  if (format === "CSV") download(`plan${name}.csv`, "text/csv", `${rows.join("\r\n")}\r\n`);
  else download(`solution${name}.json`, "application/json", JSON.stringify(solved, null, 2));
}

interface StepsProps extends Pick<Screen, "withResult"> {
  solved: SolveReply;
}

export function Steps({ solved, withResult }: StepsProps): JSX.Element {
  const { plan, input } = solved;
  return (
    <div class="card">
      <div class="card-head">
        <h2 id="steps">{solveWords.steps}</h2>
        <div class="actions">
          {(["CSV", "JSON"] as const).map((format) => (
            <button
              key={format}
              type="button"
              // The team on show belongs to this result's own campaign.
              onClick={() =>
                withResult((own) => save(format, own.share === solved.share ? solved : own))
              }
            >
              {solveWords.download(format)}
            </button>
          ))}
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
