import { faultWords } from "../../wording/index.ts";
import { excerpt, InputError, type Place, refuse } from "../fault.ts";
import type { Limits } from "../limits.ts";
import type { Campaign } from "../schema.ts";
import { readCells, readNumbers } from "./cells.ts";
import { hasStatementLayout, hiddenBlank, lacksHead, miscount } from "./miscount.ts";
import { readNumber } from "./number.ts";
import { type PositionOf, positionsIn } from "./position.ts";
import { addCells, type Scan, type Span } from "./scan.ts";

/** A title that numbers its sample, such as "Sample Input 3" or "入力例3". */
const NUMBERED_SAMPLE = /(?:input|sample|example|case|test|入力|输入|輸入|例)[\s#:]*\d+\W*$/i;

/** The header of the CSV that the page gives out. */
const PLAN_HEADER = /^state\W+gain\W+speakers/;

/** What decoding leaves of a code page, or of UTF-16 with no byte-order mark. */
const UNDECODED = /[\ufffd\0]/;

/** The campaign in scanned contest text: N, K, then N pairs. */
export function readText(text: string, scanned: Scan, limits: Limits): Campaign {
  const { cells, titles } = scanned;
  const positionOf = positionsIn(text);
  const locate = (index: number): Place => positionOf(cells[index].offset);
  const texts = cells.map((cell) => cell.text);

  const undecoded = undecodedNumbers(text, scanned);
  if (undecoded) refuse("wrong-type", faultWords.notUnicode, positionOf(undecoded.offset));
  if (titles.some((title) => PLAN_HEADER.test(title.text))) refuse("wrong-type", faultWords.isPlan);
  if (cells.length === 0) {
    if (titles.length === 0) refuse("empty", faultWords.empty);
    refuse("not-a-number", faultWords.noN(excerpt(titles[0].text)), positionOf(titles[0].offset));
  }
  if (titles.length > 0) refuseTitleHoldingN(titles, cells.length, positionOf);
  if (lacksHead(text, cells)) refuse("missing", faultWords.noHead, locate(0));

  const n = readStateCount(texts[0], limits, locate);
  const expected = 2 + 2 * n;
  const shift = (cells.length === expected ? hiddenBlank : miscount)(text, cells, n);
  if (!shift) return readCells(texts, limits, locate);

  const worded = withWordsAsValues(scanned, expected);
  if (worded) return readText(text, { cells: worded, titles, headers: [] }, limits);

  // What follows the first fault may have shifted, so it is not judged.
  const end = shift.code === "missing" ? shift.offset + 1 : shift.offset;
  const before = texts.filter((_, index) => index < expected && cells[index].offset < end);
  const [unreadable] = readNumbers(before, locate).faults.values();
  const { code, message, offset } = shift;
  throw new InputError([unreadable ?? { code, message, ...positionOf(offset) }]);
}

/** A line of words is no header if the count of values needs it, as with "five" for K. */
function withWordsAsValues({ cells, headers }: Scan, expected: number): Span[] | undefined {
  const all = [...cells];
  for (const header of cells.length < expected ? headers : []) {
    addCells(all, header, expected + 1);
    if (all.length === expected) return all.sort((left, right) => left.offset - right.offset);
  }
  return undefined;
}

/** The first place where bytes that could not be decoded may be numbers, as full-width digits in Shift_JIS are. */
function undecodedNumbers(text: string, { cells, titles, headers }: Scan): Span | undefined {
  const isUndecoded = (span: Span): boolean => UNDECODED.test(span.text);
  const cell = cells.find(isUndecoded);
  const [title, header] = [titles.find(isUndecoded), headers.find(isUndecoded)];
  if (cell || !(title || header)) return cell;
  const [n, k] = cells.slice(0, 2).map(({ text }) => readNumber(text));
  const isWhole = cells.length === 2 + 2 * Number(n);
  if (header && !isWhole) return header;
  // Below a hidden N and K, the first state would be read in their place. Its B is at least its A.
  return hasStatementLayout(text, cells) || (isWhole && k < n) ? undefined : title;
}

/** Were a line that gives N passed over as a title, later numbers would be read as N and K. */
function refuseTitleHoldingN(titles: Span[], cellCount: number, positionOf: PositionOf): void {
  const numbers = titles.flatMap((title) =>
    (title.text.match(/\d+/g) ?? []).map((digits) => ({ title, value: Number(digits) })),
  );
  // As in "N = 3" and "K = 2": the cells are the states alone.
  const labelled = numbers.slice(0, -1).find(({ value }) => value === cellCount / 2)?.title;
  if (labelled) {
    refuse("ambiguous", faultWords.titleOrN(excerpt(labelled.text)), positionOf(labelled.offset));
  }
  // As in "Copy5": the cells are K and the states.
  const { title, value } = numbers.at(-1) ?? {};
  if (title && value && value === (cellCount - 1) / 2 && !NUMBERED_SAMPLE.test(title.text)) {
    const message = faultWords.wordJoinedToN(excerpt(title.text), value);
    refuse("ambiguous", message, positionOf(title.offset));
  }
}

function readStateCount(cell: string, limits: Limits, locate: (index: number) => Place): number {
  const { numbers, faults } = readNumbers([cell], locate);
  if (faults.size > 0) throw new InputError([...faults.values()]);
  const [n] = numbers;
  if (n < 1 || n > limits.states) {
    const message = faultWords.mustBe("N", faultWords.values.upTo(limits.states), `${n}`);
    refuse(n < 1 ? "out-of-range" : "over-limit", message, locate(0));
  }
  return n;
}
