import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { SUBTASKS } from "../../../../worker/core/campaign/subtasks.ts";
import { SHAPE_NAMES } from "../../../../worker/core/cases/shape-names.ts";
import { asFlags } from "../../../../worker/core/wording/english.ts";
import { commonWords, solveWords } from "../../languages/current.ts";
import { fetchCase } from "../api.ts";
import { FailureNotice } from "../failure-notice.tsx";
import { useRequest } from "../use-request.ts";
import { Wait } from "../wait.tsx";

const SEEDS = 1_000_000;

interface RandomCaseProps {
  draftText: string;
  /** Whether the case that was made is still being solved. */
  isSolving: boolean;
  onOpen: (text: string) => void;
}

export function RandomCase({ draftText, isSolving, onOpen }: RandomCaseProps): JSX.Element {
  const { run, cancel, failure, isLoading } = useRequest();
  const form = useRef<HTMLFormElement>(null);
  // The smallest subtask that has room for every shape.
  const [subtask, setSubtask] = useState("5");
  const [made, setMade] = useState<{ text: string; flags: string }>();
  // A case still on its way must not replace what came into the editor since.
  useLayoutEffect(cancel, [draftText]);

  function generate(event: Event): void {
    event.preventDefault();
    const fields = Object.fromEntries(new FormData(event.currentTarget as HTMLFormElement));
    const options = { ...fields, seed: `${Math.floor(Math.random() * SEEDS)}` };
    run(
      () => fetchCase(options),
      (text) => {
        setMade({ text, flags: asFlags(options) });
        onOpen(text);
      },
    );
  }

  return (
    <form class="random" ref={form} onSubmit={generate} onChange={cancel} aria-busy={isLoading}>
      <label>
        {commonWords.subtask}
        <select
          name="subtask"
          value={subtask}
          onChange={({ currentTarget }) => setSubtask(currentTarget.value)}
        >
          {SUBTASKS.map(({ number }) => (
            <option key={number} value={number}>
              {number}: {commonWords.rules[number - 1]}
            </option>
          ))}
        </select>
      </label>
      <label>
        {solveWords.shape}
        <select name="shape">
          {SHAPE_NAMES.map((shape) => (
            <option key={shape} value={shape}>
              {solveWords.shapes[shape]}
            </option>
          ))}
        </select>
      </label>
      <button type="submit">{solveWords.randomCase}</button>
      {(isLoading || isSolving) && <Wait />}
      {failure && <FailureNotice error={failure} retry={() => form.current?.requestSubmit()} />}
      {made?.text === draftText && (
        <p class="aside">
          {solveWords.sameCase}
          <code>election generate {made.flags}</code>
        </p>
      )}
    </form>
  );
}
