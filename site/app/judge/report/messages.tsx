import type { JSX } from "preact";
import { focusPlace } from "../../common/line-editor.tsx";
import { judgePageWords as words } from "../../languages/current.ts";

const ERROR_PLACE =
  /^main\.cpp:(\d+):(\d+): (?:fatal |runtime )?(?:error|note: in instantiation)/gm;
const MOST_BUTTONS = 5;

/** The column of the first error on each line. */
function placesIn(messages: string): Map<number, number> {
  const places = [...messages.matchAll(ERROR_PLACE)].map(
    ([, line, column]) => [Number(line), Number(column)] as const,
  );
  return new Map(
    places.filter(([line], index) => places.findIndex(([other]) => other === line) === index),
  );
}

export function errorLinesIn(messages: string): number[] {
  return [...placesIn(messages).keys()];
}

/** Text that is not ours, under a heading. */
export function Verbatim({ label, text }: { label: string; text: string }): JSX.Element {
  return (
    <figure class="verbatim">
      <figcaption>{label}</figcaption>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre tabIndex={0}>{text.trimEnd().replaceAll("\0", "\\0") || words.nothing}</pre>
    </figure>
  );
}

/** A compiler's or a check's messages, with a way to each line that they blame. */
export function Messages({ label, text }: { label: string; text: string }): JSX.Element {
  const editor = (): HTMLTextAreaElement =>
    document.getElementById("source") as HTMLTextAreaElement;
  return (
    <>
      <Verbatim label={label} text={text} />
      <div class="actions">
        {[...placesIn(text)].slice(0, MOST_BUTTONS).map(([line, column]) => (
          <button key={line} type="button" onClick={() => focusPlace(editor(), line, column)}>
            {words.goToLine(line)}
          </button>
        ))}
      </div>
    </>
  );
}
