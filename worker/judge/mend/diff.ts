import { spliced } from "../cpp/text.ts";
import type { Fix } from "../report.ts";
import { spliceOf } from "./hunks.ts";

export interface Lines {
  /** The number of the first, before the change. */
  line: number;
  removed: string[];
  added: string[];
}

/** A fix as whole lines, in the order of the text. */
export function changedLines(text: string, { edits }: Fix): Lines[] {
  return edits
    .toSorted((one, other) => one.line - other.line)
    .map((hunk) => {
      const { start, end, text: after } = spliceOf(text, hunk);
      const from = start && text.lastIndexOf("\n", start - 1) + 1;
      const old = text.slice(from, `${text}\n`.indexOf("\n", end));
      const removed = old.split("\n");
      const added = spliced(old, [{ start: start - from, end: end - from, text: after }]).split(
        "\n",
      );
      while (removed.length > 0 && removed.at(-1) === added.at(-1)) {
        removed.pop();
        added.pop();
      }
      return { line: hunk.line, removed, added };
    });
}
