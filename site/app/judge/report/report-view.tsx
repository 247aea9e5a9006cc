import type { ComponentChildren, JSX } from "preact";
import type { Finding, Note, Report } from "../../../../worker/judge/index.ts";
import { isWorthReading, traitsWorthShowing } from "../../../../worker/judge/report.ts";
import { GrowthChart } from "../../charts/growth.tsx";
import { Prose } from "../../common/prose.tsx";
import { judgeWords, verdictWords, judgePageWords as words } from "../../languages/current.ts";
import type { Judged } from "../engine/tasks.ts";
import { BottleneckView } from "./bottleneck-view.tsx";
import { FindingCard, LargeFindingCard } from "./finding-card.tsx";
import { LessonLink } from "./lesson-link.tsx";
import { Diagnostics, Messages, Verbatim } from "./lines.tsx";
import { Plans } from "./plans.tsx";
import { SubtaskTable } from "./subtask-table.tsx";

/** The children are what is known of a fix. */
export function ReportView({
  report,
  differences,
  children,
}: Judged & { children: ComponentChildren }): JSX.Element {
  const { score, outOf, subtasks, finding, notes, diagnostics, bill, bottleneck } = report;
  return (
    <>
      <div class="card">
        <h2>{words.score}</h2>
        <p class="hours">
          <strong data-score={score}>{score}</strong> / {outOf}{" "}
          <span class="aside">{judgeWords.estimate}</span>
        </p>
        {bottleneck ? (
          <BottleneckView {...bottleneck} />
        ) : (
          finding && <Explanation {...report} finding={finding} />
        )}
        <Diagnostics diagnostics={diagnostics} />
        {finding?.input === "" && finding.errors && (
          <Messages label={words.compilerSays} text={finding.errors} />
        )}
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
        {children}
        <SubtaskTable subtasks={subtasks} />
        {notes.map((note) => (
          <NoteView key={note.message} {...note} />
        ))}
      </div>
      {bottleneck && bottleneck.times.length > 2 && <GrowthChart {...bottleneck} />}
      {finding?.input &&
        (isWorthReading(report) ? (
          <FindingCard finding={finding} />
        ) : (
          <LargeFindingCard finding={finding} />
        ))}
      {finding?.input && !bottleneck && <Plans finding={finding} bill={bill} />}
    </>
  );
}

function Explanation(report: Report & { finding: Finding }): JSX.Element {
  const { finding, bill } = report;
  const { input, verdict, detail, cause } = finding;
  const common = traitsWorthShowing(report);
  return (
    <div class="notice stacked bad" data-cause={cause?.code}>
      <p>
        {cause && <b>{words.cause} </b>}
        {cause?.message ??
          (input ? words.failsOn(verdictWords[verdict], Number.parseInt(input, 10)) : detail)}
      </p>
      {bill && (
        <p data-bill={bill.flaw.code}>
          {bill.message} <LessonLink lesson={bill.lesson} />
        </p>
      )}
      {common.length > 0 && (
        <>
          <p>{bill ? words.inCommon : words.noCause}</p>
          <ul>
            {common.map(({ code, message }) => (
              <li key={code}>{message}</li>
            ))}
          </ul>
        </>
      )}
    </div>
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
