import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Fix, Report } from "../../../worker/judge/index.ts";
import { isUnjudged, spliceOf, wonIn } from "../../../worker/judge/view.ts";
import { useSubmitKey } from "../common/use-submit-key.ts";
import { Editor, type EditorControls } from "./editor/editor.tsx";
import type { Source } from "./engine/tasks.ts";
import type { Kept } from "./kept/kept.ts";
import { askToPersist } from "./kept/persist.ts";
import type { Start } from "./kept/store.ts";
import { useProgram } from "./kept/use-program.ts";
import { OwnInput } from "./own-input.tsx";
import { ProgramCard } from "./program-card.tsx";
import { Diagnostics, GoTo, marksOf, PointAt } from "./report/lines.tsx";
import { ReportPane } from "./report/report-pane.tsx";
import { useEarlyCompile } from "./use-early-compile.ts";
import { useJudging } from "./use-judging.ts";

export function App({ start }: { start: Start }): JSX.Element {
  const program = useProgram(start, clear);
  const sent = useRef<Kept>(start);
  const judging = useJudging(({ report }) => {
    const result = { score: report.score, won: wonIn(report.subtasks) };
    // With the time of its judging, it cannot pass for newer than what was typed since.
    if (!isUnjudged(report)) program.keep({ ...sent.current, result });
  });
  const editor = useRef<EditorControls>(null);
  const file = useRef<{ text: string; bytes: Uint8Array }>(undefined);
  const [lastRun, setLastRun] = useState<{ text: string; said: Report | string }>();
  const [pointed, setPointed] = useState<number>();
  const [forgettings, setForgettings] = useState(0);
  const { source: text, isOnDevice, isInTab } = program;
  const { activity, judged } = judging;
  const isCurrent = judged?.text === text;
  const fix = isCurrent ? judged.report.fix : undefined;

  // While a file is unchanged, its encoding can be pointed out.
  const sourceOf = (text: string): Source =>
    file.current?.text === text ? file.current.bytes : text;
  function judge(): void {
    sent.current = program.latest();
    const { source } = sent.current;
    program.keep();
    askToPersist();
    judging.start(source, sourceOf(source));
  }
  async function open(bytes: Uint8Array): Promise<string> {
    // The detector of code pages is large, so it is fetched only when a file is opened.
    const { readSource }: typeof import("../../../worker/judge/cpp/source.ts") = await import(
      WORKER_URLS.reader
    );
    file.current = { text: readSource(bytes).text, bytes };
    return file.current.text;
  }
  function apply({ edits }: Fix): void {
    program.keep();
    editor.current?.change(edits.map((hunk) => spliceOf(text, hunk)));
    judge();
  }
  function clear(isAll: boolean): void {
    editor.current?.replaceAll("");
    judging.clear();
    if (!isAll) return;
    // The next student at a shared computer must not get a program back by Undo.
    editor.current?.wipe();
    setForgettings(forgettings + 1);
  }
  useSubmitKey(judge);

  const said = lastRun?.text === text ? lastRun.said : undefined;
  const isBusy = !!activity;
  const early = useEarlyCompile(text, isBusy || !!judging.searching);
  const report = isCurrent ? judged.report : early?.report;
  useEffect(() => {
    // After an edit the old marks stay, and move with their lines.
    if (report || said !== undefined || isBusy)
      editor.current?.mark([
        ...marksOf([report ?? "", said ?? ""], fix),
        ...(pointed && isCurrent ? [{ line: pointed, kind: "item" as const, message: "" }] : []),
      ]);
  }, [report, said, fix, isBusy, pointed]);
  const hasErrorMarks = useRef(false);
  useEffect(() => {
    // An error may have been mended on another line than the one that is marked.
    if (early && !report && hasErrorMarks.current) editor.current?.mark([]);
    if (early || report) hasErrorMarks.current = report?.finding?.verdict === "compile-error";
  }, [early, report]);

  return (
    <GoTo.Provider value={(line) => editor.current?.goTo(line)}>
      <ProgramCard
        forgettings={forgettings}
        program={program}
        editor={editor}
        isBusy={isBusy}
        onJudge={judge}
        onOpen={open}
      >
        <Editor
          text={text}
          controls={editor}
          onChange={(source, isReplacing) => {
            program.type(source, isReplacing);
            judging.noteEdit();
          }}
        />
        {!isCurrent && early?.report && (
          <div class="early-errors" role="status">
            <Diagnostics diagnostics={early.report.diagnostics.slice(0, 1)} />
          </div>
        )}
      </ProgramCard>
      <PointAt.Provider value={setPointed}>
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
      </PointAt.Provider>
    </GoTo.Provider>
  );
}
