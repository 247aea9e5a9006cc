import { shortHours } from "../../../core/wording/english.ts";
import type { Bill, BillItem } from "../../report.ts";
import { billWords, judgeWords } from "../../wording/index.ts";
import { simplestFraction } from "./sums.ts";

const subscript = (number: number): string =>
  `${number}`.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);

/** Such as A₂/3, or 2 × B₁. */
export function termOf({
  state,
  value,
  share,
}: Pick<BillItem, "state" | "value" | "share">): string {
  const [count, speakers] = simplestFraction(Math.abs(share)) ?? [share, 1];
  return `${share < 0 ? "−" : ""}${count === 1 ? "" : `${count} × `}${value}${subscript(state)}${speakers === 1 ? "" : `/${speakers}`}`;
}

export function billMessage(output: string, { items, flaw }: Pick<Bill, "items" | "flaw">): string {
  // Neighbours share one mention of their line, unless an item with none could seem to have it too.
  const isComplete = items.every(({ line }) => line);
  const terms = items.map((item, index) => {
    const isLast = !isComplete || items[index + 1]?.line !== item.line;
    return item.line && isLast ? billWords.atLine(termOf(item), item.line) : termOf(item);
  });
  const number = shortHours(Number(output));
  const sum = terms[0]
    ? billWords.sum(number, terms.join(" + ").replaceAll("+ −", "− "))
    : billWords.nothing(number);
  return judgeWords.joined([sum, flaw.message]);
}
