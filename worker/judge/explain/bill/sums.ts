import type { Campaign } from "../../../core/campaign/schema.ts";
import type { BillItem } from "../../report.ts";

const MOST_DENOMINATOR = 132;

/** The simplest fraction within `error` of a number, as its numerator and denominator. */
export function simplestFraction(value: number, error = 1e-9): [number, number] | undefined {
  for (let denominator = 1; denominator <= MOST_DENOMINATOR; denominator++) {
    const numerator = Math.round(value * denominator);
    if (Math.abs(numerator / denominator - value) <= error) return [numerator, denominator];
  }
  return undefined;
}

/** The speakers of the fewest speeches that make up a share, if teams of up to `most` can. */
export function speechesIn(share: number, most: number): number[] | undefined {
  const teams = Array.from({ length: most }, (_, index) => index + 1);
  const [count = 0, speakers = 1] = simplestFraction(share) ?? [];
  if (count === 1) return [speakers];
  const pair = teams.flatMap((x) =>
    teams.filter((y) => y >= x && Math.abs(1 / x + 1 / y - share) < 1e-9).map((y) => [x, y]),
  );
  return (
    pair.at(-1) ??
    (count > 0 && count <= most && speakers <= most ? Array(count).fill(speakers) : undefined)
  );
}

export const hoursOfItem = (
  { states }: Campaign,
  { state, value }: Pick<BillItem, "state" | "value">,
): number => Number(states[state - 1][value === "A" ? "a" : "b"]);

export const totalOf = (
  campaign: Campaign,
  items: Pick<BillItem, "state" | "value" | "share">[],
): number => items.reduce((sum, item) => sum + item.share * hoursOfItem(campaign, item), 0);

/** Every value moved by what `by` gives it, but no B below its A. */
export const nudged = (
  { k, states }: Campaign,
  by: (state: number, value: BillItem["value"]) => number,
): Campaign => ({
  k,
  states: states.map(({ a, b }, index) => ({
    a: a + by(index + 1, "A"),
    b: b && Math.max(a + by(index + 1, "A"), b + by(index + 1, "B")),
  })),
});

/** How far a printed number may lie from the sum behind it. Two decimals are enough for the task. */
export const toleranceOf = (output: string): number => (decimalsIn(output) > 2 ? 0.001 : 0.0051);

export const decimalsIn = (output: string): number => /\.(\d+)/.exec(output)?.[1].length ?? 0;
