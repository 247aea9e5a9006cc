import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { write } from "../../../../worker/core/campaign/write.ts";
import {
  CHECKPOINT_CODES,
  type CheckpointCode,
  checkpointCases,
} from "../../../../worker/core/cases/checkpoints.ts";
import type { CheckpointResult } from "../../../../worker/judge/index.ts";
import { judgePageWords, checkpointWords as words } from "../../languages/current.ts";
import { Verbatim } from "./lines.tsx";

const MARKS = { passed: "✓", failed: "✗", notRun: "–" };

/** The checkpoints in teaching order, which show progress while the score stands still. Each opens to its rule. */
export function Ticks({ checkpoints }: { checkpoints: CheckpointResult[] }): JSX.Element | null {
  const [opened, setOpened] = useState<CheckpointCode>();
  if (checkpoints.length === 0) return null;
  const passed = checkpoints.filter(({ isPassed }) => isPassed).length;
  return (
    <div class="ticks">
      <p>
        <b>{words.heading}</b>{" "}
        <span class="aside">{words.count(passed, CHECKPOINT_CODES.length)}</span>
      </p>
      <ol>
        {CHECKPOINT_CODES.map((code) => {
          const result = checkpoints.find((each) => each.code === code);
          const verdict = result ? (result.isPassed ? "passed" : "failed") : "notRun";
          return (
            <li key={code} data-checkpoint={result?.code} data-passed={result?.isPassed}>
              <button
                type="button"
                aria-expanded={opened === code}
                onClick={() => setOpened(opened === code ? undefined : code)}
              >
                <span role="img" aria-label={words.verdicts[verdict]}>
                  {MARKS[verdict]}
                </span>{" "}
                {words.rules[code].name}
              </button>
            </li>
          );
        })}
      </ol>
      <div role="status">
        {checkpointCases()
          .filter(({ code }) => code === opened)
          .map(({ name, code, index, campaign }) => (
            <div key={name} class="rule">
              <Verbatim label={judgePageWords.input} text={write(campaign)} />
              <p>{words.rules[code].reasons[index]}</p>
            </div>
          ))}
      </div>
    </div>
  );
}
