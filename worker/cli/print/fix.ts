import { printable } from "../../core/campaign/fault.ts";
import { changedLines } from "../../core/fix/diff.ts";
import type { Fix } from "../../core/index.ts";

export const describeFix = ({ message }: Fix): string => `Fix: ${message}`;

/** A unified diff. */
export function describeChange(fix: Fix, file: string, text: string): string {
  const range = (start: number, { length }: string[]): string =>
    length === 1 ? `${start}` : `${length === 0 ? start - 1 : start},${length}`;
  let shift = 0;
  const hunks = changedLines(text, fix).flatMap(({ line, removed, added }) => {
    const head = `@@ -${range(line, removed)} +${range(line + shift, added)} @@`;
    shift += added.length - removed.length;
    return [head, ...removed.map((row) => `-${row}`), ...added.map((row) => `+${row}`)];
  });
  const rows = [`--- ${file}`, `+++ ${file}`, ...hunks];
  return rows.map((row) => row.split("\t").map(printable).join("\t")).join("\n");
}
