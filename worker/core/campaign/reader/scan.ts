/** A piece of text, and where it starts. */
export interface Span {
  text: string;
  offset: number;
}

/** A text cut up: the cells that should be numbers, and the title lines passed over. */
export interface Scan {
  cells: Span[];
  titles: Span[];
  /** Lines of words with no digit, between N and the states. */
  headers: Span[];
  /** Where the JSON starts, if the text is JSON. */
  jsonOffset?: number;
}

const MAX_SKIPPED_LINES = 50;
const MAX_TITLE_LENGTH = 500;

/** A line, from its first character that is not a separator. */
const LINE = /[^\s,;|"'`\u200b][^\r\n]*/g;
/** "1 000" stays one cell, to be refused as such: no valid number is written "000". */
const THOUSANDS = /\d{1,3}[ ,]000(?![^\s,;|"`])/.source;
/** A cell, where a comma parts cells. */
const CELL = new RegExp(`${THOUSANDS}|${/[^\s,;|"'`\u200b][^\s,;|"`]*(?<![\u200b'])/.source}`, "g");
/** A cell, where a comma between digits belongs to the number. */
const CELL_WITH_COMMAS = new RegExp(
  `${THOUSANDS}|${/[^\s,;|"'`\u200b](?:[^\s,;|"`]|(?<=\d),(?=\d)){0,200}(?<![\u200b'])/.source}`,
  "g",
);

/** U+FFFD stands for the letters of a title in a code page. */
const LETTER = /[\p{L}\ufffd]/u;
const WORD = /[\p{L}\ufffd]{2}/u;
const JSON_START = /^(\{|\[\s*($|[[\]{"\d-]))/;
const DECORATION = /^(?:[-=~*_:]{3}|:-|-:)[-=~*_:|\s]*$/;

/** Cuts folded text into cells, and stops after `maxCells` so that a huge input costs little. */
export function scan(text: string, maxCells: number): Scan {
  const cells: Span[] = [];
  const titles: Span[] = [];
  const headers: Span[] = [];
  let skipped = 0;

  for (const { 0: line, index: offset } of text.matchAll(LINE)) {
    // Words may stand above N, and above the states; a rule or a fence may stand anywhere.
    if (
      skipped < MAX_SKIPPED_LINES &&
      line.length <= MAX_TITLE_LENGTH &&
      !/^-?[\d ]+$/.test(line)
    ) {
      const isHeader = cells.length <= 2 && isColumnHeader(line);
      const isAbove = cells.length === 0 && isTitle(line);
      if (isAbove || isHeader) (isAbove ? titles : headers).push({ text: line, offset });
      if (isAbove || isHeader || DECORATION.test(line)) {
        skipped++;
        continue;
      }
    }
    if (cells.length === 0 && JSON_START.test(line))
      return { cells, titles, headers, jsonOffset: offset };

    addCells(cells, { text: line, offset }, maxCells);
    if (cells.length >= maxCells) break;
  }
  return { cells, titles, headers };
}

/** Adds the cells of one line to a list, until it holds `maxCells`. */
export function addCells(cells: Span[], { text: line, offset }: Span, maxCells: number): void {
  const pattern = hasCommaInNumber(line) ? CELL_WITH_COMMAS : CELL;
  pattern.lastIndex = 0;
  while (cells.length < maxCells) {
    const cell = pattern.exec(line);
    if (!cell) return;
    cells.push({ text: cell[0], offset: offset + cell.index });
  }
}

/** In "5,100" the comma parts two cells, unless the line has another way to part them. */
function hasCommaInNumber(line: string): boolean {
  return /\d,\d/.test(line) && /[;"|]|\d[\s\u200b]+[+-]?\d/.test(line);
}

function isColumnHeader(line: string): boolean {
  return LETTER.test(line) && !/\p{N}|(?<!\ufffd)\{/u.test(line);
}

/** "Sample Input 1" and "3. The election" are titles; "5x" and "3 3 1 five 2 3" are bad data. */
function isTitle(line: string): boolean {
  if (JSON_START.test(line) || !LETTER.test(line)) return false;
  if (!/^[+-]?\d/.test(line)) return true;
  return WORD.test(line) && !/^[+-]?\d+[\s,;]+[+-]?\d/.test(line);
}
