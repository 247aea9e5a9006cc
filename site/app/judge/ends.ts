import { judgePageWords as words } from "../languages/current.ts";

/** What a program printed. */
export interface Ends {
  head: string;
  /** Absent if the head is all of it. */
  tail?: string;
  /** The line ends in all of it. */
  lines: number;
}

const END_LINES = 20;
/** A trace so short is shown whole. */
const WHOLE_LINES = 200;

/** The first and the last lines, each whole, with the number of those that are left out between. */
export function abridged({ head, tail, lines }: Ends): string {
  if (tail === undefined && lines <= WHOLE_LINES) return head;
  const first = head.split("\n").slice(0, -1).slice(0, END_LINES);
  const last = (tail ?? head).replace(/\n$/, "").split("\n").slice(1).slice(-END_LINES);
  const all = lines + Number(!(tail ?? head).endsWith("\n"));
  // One line may be longer than all that is kept.
  if (!first[0] && !last[0]) return `${head.slice(0, 1000)} … ${(tail ?? head).slice(-1000)}`;
  const cut = head.slice(head.lastIndexOf("\n") + 1);
  if (tail !== undefined && cut && first.length < END_LINES) first.push(`${cut.slice(0, 1000)} …`);
  const missing = all - first.length - last.length;
  return [...first, ...(missing > 0 ? [words.leftOut(missing)] : []), ...last, ""].join("\n");
}

export const endsOf = (text: string): Ends => ({ head: text, lines: text.split("\n").length - 1 });
