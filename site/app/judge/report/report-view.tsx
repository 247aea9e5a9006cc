import type { JSX } from "preact";
import { memo } from "preact/compat";
import type { Finding, Note, Report } from "../../../../worker/core/index.ts";
import { Prose } from "../../common/prose.tsx";
import { judgeWords, judgePageWords as words } from "../../languages/current.ts";
import { differencesMet } from "./differences.ts";
import { FindingCard } from "./finding-card.tsx";
import { Messages, Verbatim } from "./messages.tsx";
import { SubtaskTable } from "./subtask-table.tsx";

/** Memoised, so that typing does not solve the failing input again. */
export const ReportView = memo(({ report, source }: { report: Report; source: string }) => {
  const { score, outOf, subtasks, finding, notes } = report;
  const differences = differencesMet(report, source);
  return (
    <>
      <div class="card">
        <h2>{words.score}</h2>
        <p class="hours">
          <strong data-score={score}>{score}</strong> / {outOf}{" "}
          <span class="aside">{judgeWords.estimate}</span>
        </p>
        {finding && <Explanation finding={finding} />}
        {differences.length > 0 && (
          <div class="notice stacked differences">
            <p>{words.mayDiffer}</p>
            <ul>
              {differences.map((name) => (
                <li key={name}>
                  <Prose text={words.differences[name]} />
                </li>
              ))}
            </ul>
            <p>{words.useCommand}</p>
          </div>
        )}
        <SubtaskTable subtasks={subtasks} />
        {notes.map((note) => (
          <NoteView key={note.code} {...note} />
        ))}
      </div>
      {finding?.input && <FindingCard finding={finding} />}
    </>
  );
});

function Explanation({ finding }: { finding: Finding }): JSX.Element {
  const { input, detail, errors, cause, common } = finding;
  return (
    <>
      <div class="notice stacked bad" data-cause={cause?.code}>
        <p>
          {cause && <b>{words.cause} </b>}
          {cause?.message ?? detail}
        </p>
        {common.length > 0 && (
          <>
            <p>{words.noCause}</p>
            <ul>
              {common.map(({ code, message }) => (
                <li key={code}>{message}</li>
              ))}
            </ul>
          </>
        )}
      </div>
      {input === "" && <Messages label={words.compilerSays} text={errors} />}
    </>
  );
}

function NoteView({ code, message, errors, input }: Note): JSX.Element {
  return (
    <div class="notice stacked" data-note={code}>
      <p>{message}</p>
      {errors && <Messages label={words.standardError} text={errors} />}
      {input && <Verbatim label={words.input} text={input} />}
    </div>
  );
}
