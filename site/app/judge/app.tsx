import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { spliceOf } from "../../../worker/core/fix/hunks.ts";
import type { Fix, Report } from "../../../worker/core/index.ts";
import { readSource } from "../../../worker/core/source/text.ts";
import { useSubmitKey } from "../common/use-submit-key.ts";
import { Editor, type EditorControls } from "./editor/editor.tsx";
import { prepareEngine } from "./engine/client.ts";
import type { Source } from "./engine/tasks.ts";
import { OwnInput } from "./own-input.tsx";
import { ProgramCard } from "./program-card.tsx";
import { GoTo, marksOf } from "./report/lines.tsx";
import { ReportPane } from "./report/report-pane.tsx";
import { useJudging } from "./use-judging.ts";
import { useProgram } from "./use-program.ts";

export function App(): JSX.Element {
  const program = useProgram();
  const judging = useJudging();
  const editor = useRef<EditorControls>(null);
  const file = useRef<{ text: string; bytes: Uint8Array }>(undefined);
  const [lastRun, setLastRun] = useState<{ text: string; said: Report | string }>();
  const [forgettings, setForgettings] = useState(0);
  const { source: text, isOnDevice, isInTab } = program;
  const { activity, judged, search } = judging;
  const isCurrent = judged?.text === text;
  const fix = isCurrent ? search?.fix : undefined;

  // While a file is unchanged, its encoding can be pointed out.
  const sourceOf = (text: string): Source =>
    file.current?.text === text ? file.current.bytes : text;
  function judge(): void {
    const { source } = program.latest();
    judging.start(source, sourceOf(source));
  }
  function open(bytes: Uint8Array): string {
    file.current = { text: readSource(bytes).text, bytes };
    return file.current.text;
  }
  function apply({ edits }: Fix): void {
    editor.current?.change(edits.map((hunk) => spliceOf(text, hunk)));
    judge();
  }
  function forget(): void {
    editor.current?.replaceAll("");
    program.forget();
    judging.clear();
    setForgettings(forgettings + 1);
  }
  useSubmitKey(judge);

  // A program in the editor shows intent, and the download can overlap the reading of it.
  const hasProgram = text !== "";
  useEffect(() => {
    if (hasProgram) prepareEngine();
  }, [hasProgram]);
  const said = lastRun?.text === text ? lastRun.said : undefined;
  const report = isCurrent ? judged.report : undefined;
  const isBusy = !!activity;
  useEffect(() => {
    // After an edit the old marks stay, and move with their lines.
    if (report || said !== undefined || isBusy)
      editor.current?.mark(marksOf([report ?? "", said ?? ""], fix));
  }, [report, said, fix, isBusy]);

  return (
    <GoTo.Provider value={(line) => editor.current?.goTo(line)}>
      <ProgramCard
        program={program}
        editor={editor}
        isBusy={isBusy}
        onJudge={judge}
        onOpen={open}
        onForget={forget}
      >
        <Editor
          text={text}
          controls={editor}
          onChange={(source) => {
            program.save({ source });
            judging.noteEdit();
          }}
        />
      </ProgramCard>
      <ReportPane
        judging={judging}
        isStale={!!judged && !isCurrent}
        isKept={isOnDevice || isInTab}
        retry={judge}
        onApply={apply}
      >
        <OwnInput
          key={forgettings}
          text={text}
          source={sourceOf(text)}
          failingInput={judged?.report.finding?.input}
          isKept={isOnDevice || isInTab}
          onRun={(text, said) => setLastRun({ text, said })}
        />
      </ReportPane>
    </GoTo.Provider>
  );
}
