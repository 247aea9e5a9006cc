import type { Place } from "../fault.ts";

export type PositionOf = (offset: number) => Place;

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Finds the line and column of offsets in a text. Only faults need them, so none is kept. */
export function positionsIn(text: string): PositionOf {
  let cursor = 0;
  let line = 1;
  let lineStart = 0;
  return (offset) => {
    // Faults mostly come in order, so each search goes on from the last.
    if (offset < lineStart) [cursor, line, lineStart] = [0, 1, 0];
    for (; cursor < offset; cursor++) {
      const code = text.charCodeAt(cursor);
      const isLoneReturn = code === CARRIAGE_RETURN && text.charCodeAt(cursor + 1) !== LINE_FEED;
      if (code === LINE_FEED || isLoneReturn) {
        line++;
        lineStart = cursor + 1;
      }
    }
    return { line, column: offset - lineStart + 1 };
  };
}
