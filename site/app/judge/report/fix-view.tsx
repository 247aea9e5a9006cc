import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Fix } from "../../../../worker/judge/index.ts";
import { fixWords, judgePageWords as words } from "../../languages/current.ts";
import { Changes } from "../changes.tsx";
import type { Judging } from "../use-judging.ts";

interface FixViewProps {
  judging: Judging;
  isStale: boolean;
  onApply: (fix: Fix) => void;
}

/** The search for a fix, and what came of it. */
export function FixView({
  judging: { searching, isSearchStopped, judged, stop },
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
  if (isSearchStopped)
    return (
      <p class="aside" data-no-fix="stopped">
        {words.searchStopped}
      </p>
    );
  return judged?.report.fix && !isStale ? (
    <Hint fix={judged.report.fix} text={judged.text} onApply={onApply} />
  ) : null;
}

/** The advice has given the line. The change itself is shown only when it is asked for. */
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
  return (
    <div class="fix">
      {isShown && <Changes label={words.change} before={text} after={fix.source} />}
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
