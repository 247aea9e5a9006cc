import { type Splice, spliced } from "../source/text.ts";
import type { Edit } from "./edit.ts";
import * as EDITORS from "./edits/index.ts";
import { nameOfFunction, type Program } from "./syntax/program.ts";

const MOST_EDITS = 3000;
/** A template has been through many contests, so the solution's own lines come first. */
const TEMPLATE_COST = 2.5;
const HELPER = /^(?:c\w*m(?:in|ax)|read|rd|write|print|in|out|gc|getc\w*|m(?:in|ax))$/i;

/** The least part of a change that differs from the text. */
export function narrowed(text: string, { start, end, text: mended }: Splice): Splice {
  const most = Math.min(end - start, mended.length);
  let [head, tail] = [0, 0];
  while (head < most && text[start + head] === mended[head]) head++;
  while (head + tail < most && text[end - 1 - tail] === mended[mended.length - 1 - tail]) tail++;
  return { start: start + head, end: end - tail, text: mended.slice(head, mended.length - tail) };
}

/** Every edit that may mend a program, the likeliest first. */
export function editsFor(program: Program): Edit[] {
  const { text } = program;
  const helpers = program.functions.filter(
    (node) => node.parent?.type === "template_declaration" || HELPER.test(nameOfFunction(node)),
  );
  const weighed = (edit: Edit): Edit => {
    const isInTemplate = helpers.some(
      ({ start, end }) => start <= edit.changes[0].start && edit.changes[0].end <= end,
    );
    return isInTemplate && edit.cost > 0 ? { ...edit, cost: edit.cost + TEMPLATE_COST } : edit;
  };
  const ranked = Object.values(EDITORS)
    .flatMap((editor) => [...editor(program)])
    .filter(({ changes }) => changes.length > 0 && areApart(changes))
    .map(weighed)
    .sort((one, other) => one.cost - other.cost);

  const seen = new Set<string>();
  const isNew = ({ changes }: Edit): boolean => {
    const [start, end] = [
      Math.min(...changes.map((c) => c.start)),
      Math.max(...changes.map((c) => c.end)),
    ];
    const local = changes.map((change) => ({
      ...change,
      start: change.start - start,
      end: change.end - start,
    }));
    const whole = narrowed(text, { start, end, text: spliced(text.slice(start, end), local) });
    const key = JSON.stringify(whole);
    return (whole.text !== "" || whole.start < whole.end) && !seen.has(key) && !!seen.add(key);
  };
  return ranked.filter(isNew).slice(0, MOST_EDITS);
}

function areApart(changes: Splice[]): boolean {
  const sorted = changes.toSorted((x, y) => x.start - y.start || x.end - y.end);
  return sorted.every(({ start }, index) => index === 0 || sorted[index - 1].end <= start);
}
