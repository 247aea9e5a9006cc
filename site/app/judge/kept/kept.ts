/** A program is known by its text. */
export interface Kept {
  source: string;
  /** The counter's number for when it last came into an editor. */
  at: number;
  /** The same for when it first did, and the time of that in milliseconds. Older entries lack one or both. */
  firstAt?: number;
  writtenAt?: number;
  /** Of its last judging. */
  result?: { score: number; won: number[] };
}

export const writingOf = ({ at, writtenAt = at }: Kept): number => writtenAt;
const rankOf = (kept: Kept): number => kept.firstAt ?? writingOf(kept);

export function joined(old: Kept | undefined, kept: Kept): Kept {
  if (!old) return kept;
  const first = rankOf(old) <= rankOf(kept) ? old : kept;
  const at = Math.max(old.at, kept.at);
  return { ...old, ...kept, at, firstAt: rankOf(first), writtenAt: writingOf(first) };
}

/** Each text once, the last written first. */
export function merged(all: Kept[]): Kept[] {
  const bySource = new Map<string, Kept>();
  for (const kept of all.toSorted((x, y) => x.at - y.at))
    bySource.set(kept.source, joined(bySource.get(kept.source), kept));
  return [...bySource.values()].sort((x, y) => rankOf(y) - rankOf(x));
}
