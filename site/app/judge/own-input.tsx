import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { type Fault, InputError, parse } from "../../../worker/core/index.ts";
import type { Report } from "../../../worker/judge/index.ts";
import { openFile } from "../common/file-button.tsx";
import { LineEditor } from "../common/line-editor.tsx";
import { commonWords, verdictWords, judgePageWords as words } from "../languages/current.ts";
import { ask } from "./engine/client.ts";
import type { Activity, OwnRun, Source } from "./engine/tasks.ts";
import { keepOwnInput, keptOwnInput } from "./kept/own-input.ts";
import { MAX_SOURCE_KIBIBYTES } from "./limits.ts";
import { obstacleTo, type Problem, problemOf } from "./problem.ts";
import { ProblemNotice } from "./problem-notice.tsx";
import { Diagnostics, Messages, Verbatim } from "./report/lines.tsx";

const SAMPLE = "3\n3\n1 5\n2 3\n4 5\n";

interface OwnInputProps {
  text: string;
  source: Source;
  failingInput?: string;
  isKept: boolean;
  /** With the program that was run, and its standard error or its compile error. */
  onRun: (text: string, said: Report | string) => void;
}

interface State {
  activity?: Activity;
  faults?: Fault[];
  problem?: Problem;
  result?: { run: OwnRun | Report; text: string; input: string };
}

/** Runs the program on any input: at first the failing one, and after that the visitor's own. */
export function OwnInput({
  text,
  source,
  failingInput,
  isKept,
  onRun,
}: OwnInputProps): JSX.Element {
  const [typed, showTyped] = useState(keptOwnInput);
  const setTyped = (text: string): void => {
    showTyped(text);
    keepOwnInput(text);
  };
  /** What was typed before a file or the failing input took its place. */
  const [shelved, setShelved] = useState<string>();
  const replaceTyped = (text?: string): void => {
    if (typed?.trim() || text === shelved) setShelved(typed);
    if (text === undefined) showTyped(undefined);
    else setTyped(text);
  };
  const [{ activity, faults = [], problem, result }, setState] = useState<State>({});
  const running = useRef<AbortController>(undefined);
  const offered = useRef(SAMPLE);
  if (failingInput) offered.current = failingInput;
  const input = typed ?? offered.current;
  useEffect(() => () => running.current?.abort(), []);

  async function run(): Promise<void> {
    if (running.current) return;
    running.current = new AbortController();
    const { signal } = running.current;
    try {
      const campaign = parse(input);
      const obstacle = obstacleTo(text);
      if (obstacle) return setState({ problem: obstacle });
      setState({ activity: { stage: "starting" } });
      const run = await ask("run", { source, campaign }, signal, (activity) =>
        setState({ activity }),
      );
      setState({ result: { run, text, input } });
      onRun(text, "errors" in run ? run.errors : run);
    } catch (error) {
      if (error instanceof InputError) setState({ faults: error.faults });
      else setState(signal.aborted ? {} : { problem: await problemOf(error as Error) });
    } finally {
      running.current = undefined;
    }
  }

  return (
    <form
      class="card own-input"
      aria-labelledby="own-input-heading"
      data-takes-files
      onSubmit={(event) => {
        event.preventDefault();
        void run();
      }}
      onDrop={({ dataTransfer }) =>
        openFile(dataTransfer?.files, {
          maxKibibytes: MAX_SOURCE_KIBIBYTES,
          onOpen: (text) => replaceTyped(text.replace(/\r\n?/g, "\n")),
          onRefuse: (message) => setState({ problem: { message } }),
        })
      }
    >
      <div class="card-head">
        <h2 id="own-input-heading">
          <label for="own-input">{words.ownInput}</label>
        </h2>
        {failingInput && input !== failingInput && (
          <button type="button" class="link" onClick={() => replaceTyped()}>
            {words.useFailingInput}
          </button>
        )}
      </div>
      <p class="aside" id="own-input-help">
        {words.ownInputHelp}
      </p>
      <LineEditor
        id="own-input"
        text={input}
        faultyLines={faults.flatMap(({ line }) => line ?? [])}
        describedBy="own-input-help"
        onChange={setTyped}
      />
      <div class="actions">
        <button type="submit" aria-disabled={!!activity}>
          {words.run}
        </button>
        {activity && (
          <button type="button" onClick={() => running.current?.abort()}>
            {words.cancel}
          </button>
        )}
        {shelved && (
          <button type="button" class="link" onClick={() => replaceTyped(shelved)}>
            {commonWords.restore}
          </button>
        )}
        <span class="aside" role="status">
          {activity &&
            (activity.stage === "compiling" ? words.running : words.stages[activity.stage])}
        </span>
      </div>
      {faults.length > 0 && (
        <div class="notice stacked bad" role="alert">
          {faults.map(({ line, message }) => (
            <p key={`${line} ${message}`}>
              {line && commonWords.line(line)}
              {message}
            </p>
          ))}
        </div>
      )}
      {problem && <ProblemNotice problem={problem} isKept={isKept} retry={run} />}
      {result && (result.text !== text || result.input !== input) && (
        <p class="notice">{words.staleRun}</p>
      )}
      {result && <RunView run={result.run} />}
    </form>
  );
}

function RunView({ run }: { run: OwnRun | Report }): JSX.Element {
  if ("finding" in run) {
    return (
      <>
        <p class="notice bad" role="alert">
          {run.finding?.detail}
        </p>
        <Diagnostics diagnostics={run.diagnostics} />
        {run.finding?.errors && <Messages label={words.compilerSays} text={run.finding.errors} />}
      </>
    );
  }
  const { verdict, output, errors, expected, seconds, end } = run;
  return (
    <>
      <p
        class={`notice ${verdict === "accepted" ? "good" : "bad"}`}
        role="alert"
        data-run-verdict={verdict}
      >
        <b>{verdictWords[verdict]}</b> {words.seconds(seconds.toFixed(2))}
      </p>
      {end && <p>{end}</p>}
      {output.trim().includes("\n") && <p class="aside">{words.useCerr}</p>}
      <div class="pair">
        <Verbatim label={words.yourOutput} text={output} />
        <Verbatim label={words.rightOutput} text={expected} />
      </div>
      {errors && <Messages label={words.standardError} text={errors} />}
    </>
  );
}
