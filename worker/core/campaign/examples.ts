import type { Campaign } from "./schema.ts";

export interface Example {
  name: string;
  campaign: Campaign;
}

function example(name: string, k: number, a: number[], b: (number | null)[] = []): Example {
  return { name, campaign: { k, states: a.map((a, index) => ({ a, b: b[index] ?? null })) } };
}

/** The five samples of JOI 2021/2022 Final Round, task 3. */
// biome-ignore format: A and B line up by state
export const SAMPLES: Example[] = [
  example("Sample 1", 3, [1, 2, 4], [5, 3, 5]),
  example("Sample 2", 4, [4, 11, 6, 12, 36, 11, 20]),
  example("Sample 3", 3, [4, 5, 6, 7, 8], [null, null, null, 7, 8]),
  example("Sample 4", 5, [28, 11, 20, 19, 31, 25, 38], [36, 57, 35, 27, 33, 56, 51]),
  example("Sample 5", 14,
    [106, 175, 170, 164, 118, 139, 142, 185, 162, 153, 128, 103, 147, 158, 160, 183, 194, 135, 153, 128],
    [277, 217, 227, 245, 254, 261, 270, 200, 241, 239, 264, 299, 248, 236, 232, 205, 197, 260, 234, 260]),
];

/** Inputs that break two programs which pass every sample. */
export const TRAPS: Example[] = [
  example("Greedy trap", 3, [2, 10, 12], [9, 10]),
  example("Precision trap", 33, [1, 1, 1, ...Array<number>(30).fill(1000)], [1, 1]),
];

export const EXAMPLES: Example[] = [...SAMPLES, ...TRAPS];
