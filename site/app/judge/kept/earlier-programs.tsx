import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { download } from "../../common/download.ts";
import { judgePageWords } from "../../languages/current.ts";
import { Changes } from "../changes.tsx";
import { type Kept, writingOf } from "./kept.ts";
import { MOST_KEPT } from "./shelf.ts";
import type { Program } from "./use-program.ts";

const words = judgePageWords.earlier;

interface EarlierProgramsProps {
  program: Program;
  onOpen: (source: string) => void;
}

/** For each program, the first of its lines that the fewest others have. */
function tellingLines(all: Kept[]): string[] {
  const linesOf = all.map(({ source }) => [...new Set(source.match(/\S.*/g))]);
  const counts = new Map<string, number>();
  for (const line of linesOf.flat()) counts.set(line, (counts.get(line) ?? 0) + 1);
  const isRarer = (line: string, other: string): boolean =>
    Number(counts.get(line)) < Number(counts.get(other));
  return linesOf.map((lines) =>
    lines.reduce((best, line) => (isRarer(line, best) ? line : best), lines[0] ?? ""),
  );
}

/** The programs on this device, as a judge lists its submissions. */
export function EarlierPrograms({ program, onOpen }: EarlierProgramsProps): JSX.Element | null {
  const [all, setAll] = useState<Kept[]>();
  const [compared, setCompared] = useState<string>();
  const [isAsking, setAsking] = useState(false);
  useEffect(() => void program.list().then(setAll), [program.revision]);
  const [forgotten, setForgotten] = useState<Kept>();
  const lines = useMemo(() => tellingLines(all ?? []), [all]);
  useEffect(() => {
    document.querySelector("#earlier .diff")?.scrollIntoView({ block: "nearest" });
  }, [compared]);
  if (!all) return null;
  const clock = new Intl.DateTimeFormat(document.documentElement.lang, {
    dateStyle: "medium",
    timeStyle: "medium",
  });
  const button = (label: string, onClick: () => void): JSX.Element => (
    // The next row moves under the pointer, and must not take a double click's second half.
    <button type="button" class="link" onClick={({ detail }) => detail < 2 && onClick()}>
      {label}
    </button>
  );

  return (
    <section id="earlier" class="earlier" aria-label={words.title}>
      <ol>
        {all.map((kept, index) => {
          const { source, result } = kept;
          const at = writingOf(kept);
          return (
            <li key={source}>
              <button type="button" data-kept onClick={() => onOpen(source)}>
                <span class="unseen">{words.open} </span>
                <time dateTime={new Date(at).toISOString()}>{clock.format(at)}</time>{" "}
                <b>{result ? words.result(result.score, result.won) : words.notJudged}</b>{" "}
                <span class="aside">
                  {source === program.source
                    ? words.inEditor
                    : words.lines(source.trimEnd().split("\n").length)}
                </span>{" "}
                <code translate={false}>{lines[index].slice(0, 120)}</code>
              </button>
              <div class="actions small">
                {source !== program.source &&
                  button(words.compare, () =>
                    setCompared(compared === source ? undefined : source),
                  )}
                {button(words.save, () => download("main.cpp", "text/plain", source))}
                {button(words.forget, () => {
                  setForgotten(kept);
                  program.forget(source);
                })}
              </div>
              {compared === source && (
                <Changes label={words.difference} before={source} after={program.source} />
              )}
            </li>
          );
        })}
      </ol>
      {forgotten && (
        <div class="notice good actions">
          <p role="status">{words.forgotten}</p>
          {button(words.bringBack, () => {
            setForgotten(undefined);
            program.bringBack(forgotten);
          })}
        </div>
      )}
      <div class="actions small">
        <span class="aside">{all[0] ? words.limit(MOST_KEPT) : words.none}</span>
        {!isAsking && button(words.forgetAll, () => setAsking(true))}
      </div>
      {isAsking && (
        <div class="notice bad actions">
          <p role="alert">{words.sure}</p>
          {button(words.yesForget, () => {
            setAsking(false);
            program.forget();
          })}
          {button(judgePageWords.cancel, () => setAsking(false))}
        </div>
      )}
    </section>
  );
}
