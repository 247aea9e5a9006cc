// The last stage: a proven mending, as the user is shown it.

import { type SourceText, spliced } from "../cpp/text.ts";
import type { Fix, Report } from "../report.ts";
import { fixWords, judgeWords } from "../wording/index.ts";
import type { Kind } from "./edit.ts";
import { hunksOf, spliceOf } from "./hunks.ts";
import { scoreOf } from "./prove.ts";
import type { Mending } from "./search.ts";

const MOST_PLACES = 3;
/** A move or a swap touches two places, and is one change. */
const IN_ONE: Kind[] = ["placement", "order", "name", "pasted"];

export function fixOf(
  { text, lineEnd }: SourceText,
  { build, steps, board }: Mending,
  { outOf }: Report,
): Fix {
  const score = scoreOf(board);
  const byStep = steps.map(({ changes }) => changes);
  const hunks = hunksOf(text, byStep.flat());
  const mended = build.source.text;
  // A later edit can reach into the gap that an earlier one left, and is then no change of the first text.
  const isTrue =
    spliced(
      text,
      hunks.map((hunk) => spliceOf(text, hunk)),
    ) === mended;
  const edits = isTrue ? hunks : hunksOf(text, [{ start: 0, end: text.length, text: mended }]);
  const places = (isTrue ? steps : steps.slice(0, 1)).flatMap(({ edit: { kind, lack } }, index) =>
    (isTrue ? hunksOf(text, byStep[index]) : edits)
      .filter(
        ({ after }, at) => at === 0 || !(IN_ONE.includes(kind) || after.startsWith("#include")),
      )
      .map(({ line }) =>
        lack ? fixWords.lacks[lack[0]](lack[1], line) : fixWords.kinds[kind](line),
      ),
  );
  const told = [...new Set(places)].slice(0, MOST_PLACES);
  return {
    edits,
    kinds: steps.map(({ edit }) => edit.kind),
    message: judgeWords.joined([...told, fixWords.scores(places.length, score, outOf)]),
    source: mended.replaceAll("\n", lineEnd),
    score,
  };
}
