import type { JSX } from "preact";
import { useContext, useState } from "preact/hooks";
import type { Fix } from "../../../../worker/judge/index.ts";
import { changedLines } from "../../../../worker/judge/mend/diff.ts";
import { fixWords, judgePageWords as words } from "../../languages/current.ts";
import type { Judging } from "../use-judging.ts";
import { GoTo } from "./lines.tsx";

interface FixViewProps {
  judging: Judging;
  isStale: boolean;
  onApply: (fix: Fix) => void;
}

/** The search for a fix, and what came of it. */
export function FixView({
  judging: { searching, search, judged, stop },
  isStale,
  onApply,
}: FixViewProps): JSX.Element | null {
  if (searching) {
    const { stage, done, total } = searching;
    return (
      <div class="searching">
        <p id="searching">{fixWords.stages[stage]}</p>
        {total ? (
          <progress key="known" aria-labelledby="searching" value={Number(done) / total} />
        ) : (
          <progress key="unknown" aria-labelledby="searching" />
        )}
        <button type="button" onClick={stop}>
          {words.stop}
        </button>
      </div>
    );
  }
  if (search?.note)
    return (
      <p class="aside" data-no-fix={search.note.code}>
        {search.note.message}
      </p>
    );
  return search?.fix && judged && !isStale ? (
    <Hint fix={search.fix} text={judged.text} onApply={onApply} />
  ) : null;
}

/** The line and the kind of slip come first, and the change only when it is asked for. */
function Hint({
  fix,
  text,
  onApply,
}: {
  fix: Fix;
  text: string;
  onApply: (fix: Fix) => void;
}): JSX.Element {
  const [isShown, setShown] = useState(false);
  const goTo = useContext(GoTo);
  const [{ line }] = fix.edits;
  return (
    <div class="fix">
      <button type="button" class="pointer" data-fix-line={line} onClick={() => goTo(line)}>
        <b>{words.hint} </b>
        {fix.message}
      </button>
      {isShown && (
        <figure class="verbatim diff">
          <figcaption>{words.change}</figcaption>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
          <pre tabIndex={0}>
            {changedLines(text, fix).map(({ line, removed, added }) => [
              ...removed.map((row, index) => (
                <del key={`-${line + index}`}>{`${line + index} - ${row.trim()}`}</del>
              )),
              ...added.map((row, index) => (
                <ins key={`+${line + index}`}>{`${line + index} + ${row.trim()}`}</ins>
              )),
            ])}
          </pre>
        </figure>
      )}
      <div class="actions">
        {/* One button, so that the focus stays where it is. */}
        <button
          type="button"
          onClick={(event) => (isShown ? event.detail < 2 && onApply(fix) : setShown(true))}
        >
          {isShown ? words.apply : words.showFix}
        </button>
      </div>
    </div>
  );
}
