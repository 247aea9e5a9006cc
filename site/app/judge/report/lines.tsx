// Messages that point into the program.
import { createContext, type JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Diagnostic, Fix, Report } from "../../../../worker/judge/index.ts";
import { errorsIn } from "../../../../worker/judge/view.ts";
import { commonWords, judgePageWords as words } from "../../languages/current.ts";
import type { Mark } from "../editor/marks.ts";

const MOST_BUTTONS = 5;

/** Puts the editor's cursor on a line of the report. */
export const GoTo = createContext<(line: number) => void>(() => {});

/** Marks a line of the report in the editor, for as long as it is pointed at. */
export const PointAt = createContext<(line?: number) => void>(() => {});

function faultsIn(messages: string): Mark[] {
  const all = errorsIn(messages).flatMap(({ isOwn, places, text }): Mark[] =>
    isOwn ? [{ line: places[0].line, kind: "fault", message: text }] : [],
  );
  // As the browser's C library words a failed `assert`.
  const [message, line] = /^Assertion failed: .*\(main\.cpp: .*: (\d+)\)$/m.exec(messages) ?? [];
  if (message) all.push({ line: Number(line), kind: "fault", message });
  return all.filter(({ line }, index) => all.findIndex((other) => other.line === line) === index);
}

/** The marks for reports, for standard error, and for a fix. */
export function marksOf(said: (Report | string)[], fix?: Fix | null): Mark[] {
  const faults = said.flatMap((each): Mark[] =>
    typeof each === "string"
      ? faultsIn(each)
      : [
          ...[each.finding, ...each.notes].flatMap((part) => faultsIn(part?.errors ?? "")),
          ...[...each.diagnostics, each.fix ? [] : (each.advice ?? [])]
            .flat()
            .flatMap(({ line, message }): Mark[] =>
              line ? [{ line, kind: "fault", message }] : [],
            ),
        ],
  );
  return [
    ...faults,
    ...(fix?.edits ?? []).map(
      ({ line }): Mark => ({ line, kind: "fix", message: `${fix?.message}` }),
    ),
  ];
}

export function Diagnostics({ diagnostics }: { diagnostics: Diagnostic[] }): JSX.Element {
  const goTo = useContext(GoTo);
  return (
    <>
      {diagnostics.map(({ line, code, message }) => (
        <button
          key={`${line} ${message}`}
          type="button"
          class="pointer bad"
          data-diagnostic-line={line}
          data-diagnostic={code}
          onClick={() => goTo(line)}
        >
          <b>{commonWords.line(line)}</b>
          {message}
        </button>
      ))}
    </>
  );
}

/** Text that is not ours, under a heading. */
export function Verbatim({ label, text }: { label: string; text: string }): JSX.Element {
  return (
    <figure class="verbatim">
      <figcaption>{label}</figcaption>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre tabIndex={0}>
        {text.trimEnd().replace(/^\n+/, "").replaceAll("\0", "\\0") || words.nothing}
      </pre>
    </figure>
  );
}

/** A compiler's or a check's messages, with a way to each line that they blame. */
export function Messages({ label, text }: { label: string; text: string }): JSX.Element {
  const goTo = useContext(GoTo);
  return (
    <>
      <Verbatim label={label} text={text} />
      <div class="actions">
        {faultsIn(text)
          .slice(0, MOST_BUTTONS)
          .map(({ line }) => (
            <button key={line} type="button" onClick={() => goTo(line)}>
              {words.goToLine(line)}
            </button>
          ))}
      </div>
    </>
  );
}
