export type Language = "c++" | "c" | "python" | "javascript";

/** A program as pasting would give it, and what its file was like. */
export interface SourceText {
  /** With plain line ends, and no byte-order mark. */
  text: string;
  lineEnd: "\n" | "\r\n";
  file?: { bytes: Uint8Array; encoding: string };
}

/** Text put in the place of a range. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** The ranges must not overlap. */
export function spliced(text: string, splices: Splice[]): string {
  let [result, done] = ["", 0];
  for (const splice of splices.toSorted((x, y) => x.start - y.start || x.end - y.end)) {
    result += text.slice(done, splice.start) + splice.text;
    done = splice.end;
  }
  return result + text.slice(done);
}

export const shifted = <Moved extends Splice>(splice: Moved, by: number): Moved => ({
  ...splice,
  start: splice.start + by,
  end: splice.end + by,
});

/** The least part of a splice that differs from the text. */
export function narrowed(text: string, { start, end, text: mended }: Splice): Splice {
  const most = Math.min(end - start, mended.length);
  let [head, tail] = [0, 0];
  while (head < most && text[start + head] === mended[head]) head++;
  while (head + tail < most && text[end - 1 - tail] === mended[mended.length - 1 - tail]) tail++;
  // Half of a surrogate pair is no text.
  if (/[\ud800-\udbff]/.test(mended[head - 1] ?? "")) head--;
  return { start: start + head, end: end - tail, text: mended.slice(head, mended.length - tail) };
}

/** Counted from 1. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

export function lineStartOf(text: string, line: number): number {
  const start = text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  return Math.min(start, text.length);
}

/** Spaces in the place of text, so that every later place stays where it was. */
export function blanked(text: string): string {
  return text.replace(/[^\n]/g, " ");
}
