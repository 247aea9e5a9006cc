// Orders the events of all tabs. The wall clock cannot, as it can be set back.

const KEY = "counter-1";

export interface Counter {
  /** A number above every one that any tab has given or seen. */
  next: () => number;
  see: (count: number) => void;
}

/** Stored programs were once ordered by their times in milliseconds, so the count never starts below the clock. */
export function counterIn(storage: () => Pick<Storage, "getItem" | "setItem">): Counter {
  let last = 0;
  function raise(least: number, step: number): number {
    try {
      last = Math.max(last, Number(storage().getItem(KEY)) || 0);
    } catch {
      // A tab with no storage still keeps its own order.
    }
    last = Math.max(last + step, least);
    try {
      storage().setItem(KEY, `${last}`);
    } catch {
      // As above.
    }
    return last;
  }
  return { next: () => raise(Date.now(), 1), see: (count) => void raise(count, 0) };
}

export const counter = counterIn(() => localStorage);
