import { faultWords } from "../../wording/index.ts";
import { excerpt, InputError, type Place, refuse } from "../fault.ts";
import type { Limits } from "../limits.ts";
import type { Campaign } from "../schema.ts";
import { readCells, readNumbers } from "./cells.ts";
import { hiddenBlank, lacksHead, miscount } from "./miscount.ts";
import { type PositionOf, positionsIn } from "./position.ts";
import type { Scan, Span } from "./scan.ts";

/** A title that numbers its sample, such as "Sample Input 3" or "入力例3". */
const NUMBERED_SAMPLE = /(?:input|sample|example|case|test|入力|输入|輸入|例)[\s#:]*\d+\W*$/i;

/** The header of the CSV that the page gives out. */
const PLAN_HEADER = /^state\W+gain\W+speakers/;

/** The campaign in scanned contest text: N, K, then N pairs. */
export function readText(text: string, { cells, titles }: Scan, limits: Limits): Campaign {
  const positionOf = positionsIn(text);
  const locate = (index: number): Place => positionOf(cells[index].offset);
  const texts = cells.map((cell) => cell.text);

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

  // What follows the first fault may have shifted, so it is not judged.
  const end = shift.code === "missing" ? shift.offset + 1 : shift.offset;
  const before = texts.filter((_, index) => index < expected && cells[index].offset < end);
  const [unreadable] = readNumbers(before, locate).faults.values();
  const { code, message, offset } = shift;
  throw new InputError([unreadable ?? { code, message, ...positionOf(offset) }]);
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
