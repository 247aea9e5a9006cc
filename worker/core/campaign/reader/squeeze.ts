/** A run of white space, or a long string that is well formed. */
const BULK =
  /[ \t\r\n]{3,}|"[ !#-[\]-\uffff]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[ !#-[\]-\uffff]*)*"/g;
/** A campaign's JSON is shorter than this, unless it is padded. */
const LEAN_LENGTH = 16_000;
const LONG_STRING = 100;
/** More than a campaign within the task's limits has room for. */
const MAX_PIECES = 8000;

export interface Squeezed {
  text: string;
  /** An offset in the squeezed text, as one in the original. */
  originalOffset: (offset: number) => number;
}

/** JSON with its bulk cut out, as the checking parser is slow over spaces and escapes. */
export function squeeze(json: string): Squeezed {
  const cuts: { end: number; removed: number }[] = [];
  let text = "";
  let copied = 0;
  let pieces = 0;
  for (const { 0: piece, index } of json.length > LEAN_LENGTH ? json.matchAll(BULK) : []) {
    if (++pieces > MAX_PIECES) break;
    const isString = piece[0] === '"';
    if (isString && piece.length < LONG_STRING) continue;
    text += json.slice(copied, index) + (isString ? `"…${index}"` : " ");
    copied = index + piece.length;
    cuts.push({ end: text.length, removed: copied - text.length });
  }
  return {
    text: text + json.slice(copied),
    originalOffset: (offset) => offset + (cuts.findLast(({ end }) => end <= offset)?.removed ?? 0),
  };
}
