import type { JSX } from "preact";
import type { CheckpointResult } from "../../../../worker/judge/index.ts";
import { checkpointWords as words } from "../../languages/current.ts";

/** The checkpoints in teaching order, which show progress while the score stands still. */
export function Ticks({ checkpoints }: { checkpoints: CheckpointResult[] }): JSX.Element | null {
  if (checkpoints.length === 0) return null;
  const passed = checkpoints.filter(({ isPassed }) => isPassed).length;
  return (
    <div class="ticks">
      <p>
        <b>{words.heading}</b> <span class="aside">{words.count(passed, checkpoints.length)}</span>
      </p>
      <ol>
        {checkpoints.map(({ code, isPassed }) => (
          <li key={code} data-checkpoint={code} data-passed={isPassed}>
            <span role="img" aria-label={words.verdicts[isPassed ? "passed" : "failed"]}>
              {isPassed ? "✓" : "✗"}
            </span>{" "}
            {words.rules[code].name}
          </li>
        ))}
      </ol>
    </div>
  );
}
