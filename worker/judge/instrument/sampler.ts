// Looks again and again at which region the optimised program is in.
import { harnessOf, wordText } from "./harness.ts";
import { listenerTo } from "./listener.ts";
import { PLACE, SAMPLER } from "./probes/index.ts";
import { type Region, regionsIn, withRegions } from "./regions.ts";
import type { Specimen } from "./specimen.ts";

const ENOUGH_SAMPLES = 150;
/** A timer asked for 2 ms ticks every 15.6 on Windows, so there it takes more runs. */
const MOST_RUNS = 12;

export const sampleText = (id: number): string => wordText(["a", id, 0]);

/** The region that each look found the program in, or nothing where it was in none. */
export async function samplesOf(
  specimen: Specimen,
  input: string,
  seconds: number,
): Promise<(Region | undefined)[]> {
  const regions = regionsIn(specimen.syntax);
  const text = withRegions(specimen.syntax, regions);
  const listen = await listenerTo(specimen, harnessOf(PLACE + SAMPLER), text, { isSampled: true });
  const samples: (Region | undefined)[] = [];
  for (let runs = 0; runs < MOST_RUNS && samples.length < ENOUGH_SAMPLES; runs++) {
    const { words, mishap } = await listen(input, seconds);
    if (!words[0] || (mishap && mishap.verdict !== "time-out")) return [];
    samples.push(...words.map(([, id]) => regions[id - 1]));
  }
  return samples.length < ENOUGH_SAMPLES / 2 ? [] : samples;
}
