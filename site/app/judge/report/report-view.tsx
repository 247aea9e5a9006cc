import type { ComponentChildren, JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Note, Report } from "../../../../worker/judge/index.ts";
import {
  failedSamples,
  isUnjudged,
  isWorthReading,
  qualifies,
  traitsWorthShowing,
} from "../../../../worker/judge/view.ts";
import { GrowthChart } from "../../charts/growth.tsx";
import { Prose } from "../../common/prose.tsx";
import { adviceWords, judgeWords, judgePageWords as words } from "../../languages/current.ts";
import type { Judged } from "../engine/tasks.ts";
import { AdviceView, hasPlot, saidBy } from "./advice-view.tsx";
import { FindingCard, LargeFindingCard } from "./finding-card.tsx";
import { Diagnostics, GoTo, Messages, Verbatim } from "./lines.tsx";
import { Plans } from "./plans.tsx";
import { SubtaskTable } from "./subtask-table.tsx";
import { Ticks } from "./ticks.tsx";

interface ReportViewProps extends Judged {
  /** The program that was judged. */
  text: string;
  /** What is known of a fix. */
  children: ComponentChildren;
}

/** The advice leads, and what does not bear on it is folded away. */
export function ReportView({ report, differences, text, children }: ReportViewProps): JSX.Element {
  const {
    score,
    outOf,
    subtasks,
    advice,
    finding,
    notes,
    diagnostics,
    bill,
    bottleneck,
    checkpoints,
  } = report;
  const isShown = (note: Note): boolean => !advice || qualifies(note);
  const plans = finding?.input && !bottleneck && <Plans finding={finding} bill={bill} />;
  const isAboutPlans = !!(bill ?? finding?.plan);
  const failed = failedSamples(report);
  return (
    <>
      <div class="card">
        <h2>{words.score}</h2>
        <p class="hours">
          <strong data-score={score}>{isUnjudged(report) ? "–" : score}</strong> / {outOf}{" "}
          <span class="aside">{judgeWords.estimate}</span>
        </p>
        {advice ? (
          <AdviceView report={report} advice={advice} text={text} />
        ) : (
          <Diagnostics diagnostics={diagnostics} />
        )}
        {children}
        {advice?.code === "compile-error" && finding?.errors && (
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
      </div>
      {bottleneck && hasPlot(report) && <GrowthChart {...bottleneck} />}
      {finding?.input &&
        (isWorthReading(report) ? (
          <FindingCard finding={finding} />
        ) : (
          <LargeFindingCard finding={finding} />
        ))}
      {isAboutPlans && plans}
      <div class="card">
        {failed[0] && <p data-samples={failed}>{adviceWords.failsSamples(failed)}</p>}
        <Ticks checkpoints={checkpoints} />
        <SubtaskTable subtasks={subtasks} />
        {notes.filter(isShown).map((note) => (
          <NoteView key={note.message} {...note} />
        ))}
      </div>
      {advice && (
        <details class="more">
          <summary>{words.more}</summary>
          <div class="card">
            <OtherEvidence {...report} />
            {notes
              .filter((note) => !isShown(note))
              .map((note) => (
                <NoteView key={note.message} {...note} />
              ))}
          </div>
          {!isAboutPlans && plans}
        </details>
      )}
    </>
  );
}

function OtherEvidence(report: Report): JSX.Element {
  const { advice, finding, diagnostics, bill, bottleneck } = report;
  const goTo = useContext(GoTo);
  const said = saidBy(report);
  const common = traitsWorthShowing(report);
  const line = said.bottleneck ? undefined : bottleneck?.line;
  return (
    <>
      <p>{finding?.detail}</p>
      {finding?.cause && !said.cause && (
        <p data-cause={finding.cause.code}>{finding.cause.message}</p>
      )}
      {bill && <p data-bill={bill.flaw.code}>{bill.message}</p>}
      {bottleneck && (
        <div data-bottleneck={said.bottleneck ? undefined : bottleneck.kind}>
          <p>{bottleneck.message}</p>
          {line && (
            <button type="button" data-bottleneck-line={line} onClick={() => goTo(line)}>
              {words.goToLine(line)}
            </button>
          )}
        </div>
      )}
      <Diagnostics diagnostics={diagnostics.filter((each) => each !== said.diagnostic)} />
      {finding?.input === "" && finding.errors && advice?.code !== "compile-error" && (
        <Messages label={words.compilerSays} text={finding.errors} />
      )}
      {common.length > 0 && (
        <div class="notice stacked">
          <p>{words.inCommon}</p>
          <ul>
            {common.map(({ code, message }) => (
              <li key={code}>{message}</li>
            ))}
          </ul>
        </div>
      )}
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
