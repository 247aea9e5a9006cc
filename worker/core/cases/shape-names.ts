/** The kinds of campaign that can be generated. The page lists them without the generator. */
export const SHAPE_NAMES = [
  "uniform",
  "b-equals-a",
  "b-near-a",
  "a-falls-b-rises",
  "tiny-a",
  "half-none",
  "all-none",
  "all-equal",
  "ties",
  "two-kinds",
  "greedy-trap",
  "precision-trap",
] as const;

export type ShapeName = (typeof SHAPE_NAMES)[number];
