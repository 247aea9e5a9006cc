// Follows a run's loops, calls and allocations. It tells as it goes, since such a run never ends well.

import {
  argumentsOf,
  bracketsOf,
  functionOf,
  isCallOf,
  isStatement,
  type Node,
  part,
  type Variable,
  variableLengthArraysIn,
  within,
} from "../cpp/syntax/index.ts";
import type { Mishap } from "../run.ts";
import { harnessOf, type Word } from "./harness.ts";
import { listenerTo } from "./listener.ts";
import { TRACER } from "./probes/index.ts";
import { type Region, regionsIn, withRegions } from "./regions.ts";
import type { Specimen } from "./specimen.ts";

/** No program for 500 states nests so many calls, or takes so many turns for a tiny input. */
export const DEEPEST = 2 ** 20;
const MOST_STEPS = 2 ** 27;

/** The last that the run told of each thing. */
export interface Trace {
  /** The loop that has gone on longest, the last two times. */
  loops: { region: Region; turns: number }[];
  recursion?: { region: Region; depth: number; megabytes: number };
  /** The megabytes of stack that the system gave, where it tells. */
  stack?: number;
  /** The region whose allocations hold most, and what all hold. */
  heap?: { region?: Region; megabytes: number; total: number };
  /** The largest array whose length is known only as the program runs. */
  array?: { variable: Variable; megabytes: number };
  mishap?: Mishap;
}

export async function traceOf(
  specimen: Specimen,
  input: string,
  { seconds, isHang }: { seconds: number; isHang: boolean },
): Promise<Trace> {
  const { syntax } = specimen;
  const regions = regionsIn(syntax);
  const arrays = variableLengthArraysIn(syntax);
  const isFreed = syntax.code.some(({ text }) => text === "free");
  const before = (node: Node): string => {
    // What malloc gives can be counted only where none of it is given back.
    const calls =
      isStatement(node) &&
      regions.some((region) => region.node === node && region.kind === "statement") &&
      !isFreed
        ? within(node, "call_expression")
        : [];
    const taken = calls
      .filter((call) => isCallOf(call, /^[mc]alloc$/) && functionOf(call))
      .map(
        (call) =>
          `::__election::__take(1.0 * ${argumentsOf(call)
            .map(({ text }) => `(${text})`)
            .join(" * ")});`,
      );
    const declared = arrays.flatMap((variable, index) => {
      const factors = [
        `sizeof(${part(variable.declaration, "type")?.text})`,
        ...bracketsOf(variable).map(({ text }) => `(${text})`),
      ];
      return variable.declaration === node
        ? `::__election::__say('v', ${index}, 1.0 * ${factors.join(" * ")} / 1048576);`
        : [];
    });
    return [...taken, ...declared].join("");
  };
  const constants = { REGIONS: regions.length, DEEPEST, MOST_STEPS: isHang ? MOST_STEPS : 2 ** 52 };
  const text = withRegions(syntax, regions, before);
  const listen = await listenerTo(specimen, harnessOf(TRACER, constants), text);
  const heard = await listen(input, seconds);

  const all = (name: string): Word[] => heard.words.filter((word) => word[0] === name);
  const [deep, stack, heap, total] = [..."dbht"].map((name) => all(name).at(-1));
  const [array] = all("v").sort((x, y) => y[2] - x[2]);
  return {
    loops: all("l")
      .slice(-2)
      .map(([, id, turns]) => ({ region: regions[id - 1], turns })),
    recursion: deep &&
      stack && { region: regions[deep[1] - 1], depth: deep[2], megabytes: stack[2] },
    heap: heap && total && { region: regions[heap[1] - 1], megabytes: heap[2], total: total[2] },
    array: array && { variable: arrays[array[1]], megabytes: array[2] },
    stack: all("r")[0]?.[2],
    mishap: heard.mishap,
  };
}
