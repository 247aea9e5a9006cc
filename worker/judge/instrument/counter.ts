// Counts the work of the optimised program.
import { harnessOf, withSteps } from "./harness.ts";
import { listenerTo } from "./listener.ts";
import { COUNTER } from "./probes/index.ts";
import type { Specimen } from "./specimen.ts";
import { weave } from "./weave.ts";

/** The turns and calls on each input, or NaN where the run did not end well. */
export async function stepsOn(
  specimen: Specimen,
  inputs: string[],
  seconds: number,
): Promise<number[]> {
  const woven = weave(specimen.syntax, new Map()).map(({ text }) => text);
  const listen = await listenerTo(specimen, harnessOf(COUNTER), withSteps(woven.join("\n")));
  const counts: number[] = [];
  for (const input of inputs) {
    const { words, mishap } = await listen(input, seconds);
    counts.push(mishap ? Number.NaN : Number(words[0]?.[1]));
  }
  return counts;
}
