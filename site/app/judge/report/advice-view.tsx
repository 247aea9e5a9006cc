import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Advice, Report } from "../../../../worker/judge/index.ts";
import { languageRoot } from "../../common/paths.ts";
import { commonWords, judgePageWords as words } from "../../languages/current.ts";
import { GoTo } from "./lines.tsx";

/** The parts of a report that its advice has said already. */
export function saidBy({ advice, diagnostics, finding, bottleneck, fix }: Report) {
  const says = ({ message }: { message: string }): boolean => !!advice?.problem.includes(message);
  return {
    diagnostic: diagnostics.find((each) => says(each) || (each.line === advice?.line && !fix)),
    cause: finding?.cause && says(finding.cause) ? finding.cause : undefined,
    bottleneck: !fix && bottleneck?.line === advice?.line ? bottleneck : undefined,
  };
}

export const hasPlot = ({ bottleneck }: Report): boolean => Number(bottleneck?.times.length) > 2;

/** What is wrong, the student's own line, one help, and the lesson. */
export function AdviceView({
  report,
  advice,
  text,
}: {
  report: Report;
  advice: Advice;
  text: string;
}): JSX.Element {
  const goTo = useContext(GoTo);
  const { code, headline, problem, help, line, lesson } = advice;
  const rest = problem.slice(headline.length).trim();
  const { diagnostic, cause, bottleneck } = saidBy(report);
  return (
    <div
      class="advice"
      data-advice={code}
      data-cause={cause?.code}
      data-bottleneck={bottleneck?.kind}
    >
      <p class="problem">
        <b>{headline}</b> {rest} {hasPlot(report) && words.seePlot}
      </p>
      {line && (
        <button
          type="button"
          class="pointer"
          data-advice-line={line}
          data-fix-line={report.fix ? line : undefined}
          data-diagnostic={diagnostic?.code}
          data-diagnostic-line={diagnostic?.line}
          data-bottleneck-line={bottleneck?.line ?? undefined}
          onClick={() => goTo(line)}
        >
          <b>{commonWords.line(line)}</b>
          <code translate={false}>{text.split("\n")[line - 1]?.trim().slice(0, 200)}</code>
        </button>
      )}
      {help && (
        <p>
          <b>{words.help}</b> {help}
        </p>
      )}
      {lesson && (
        // In a tab of its own, as the report would be lost with this one.
        <a href={`${languageRoot()}learn#${lesson}`} target="_blank" rel="noopener">
          {words.toLesson}
        </a>
      )}
    </div>
  );
}
