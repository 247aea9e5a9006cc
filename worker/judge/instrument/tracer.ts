// Follows a run's loops, calls and allocations. It tells as it goes, since such a run never ends well.

import {
  argumentsOf,
  bracketsOf,
  functionOf,
  isCallOf,
  isStatement,
  type Node,
  part,
  type Syntax,
  type Variable,
  variableLengthArraysIn,
  within,
} from "../cpp/syntax/index.ts";
import type { Mishap } from "../run.ts";
import type { CompiledBuild } from "./draft.ts";
import { harnessOf, type Word } from "./harness.ts";
import { listenerTo, type Region, regionsIn, withRegions } from "./regions.ts";

/** No program for 500 states nests so many calls, or takes so many turns for a tiny input. */
export const DEEPEST = 2 ** 20;
const MOST_STEPS = 2 ** 27;

const tracerFor = (regions: number): string =>
  harnessOf(`namespace __election {
typedef unsigned long long count;
static count steps, depth, next_depth = 1024, held[${regions + 1}], total, next_total = 1 << 24, next_stack = 1 << 24;
static char *stack_start;
struct region {
  static region *top;
  region *outer;
  int id;
  bool is_call;
  count turns;
  region(int id, bool is_call) : outer(top), id(id), is_call(is_call), turns(0) {
    top = this;
    if (!is_call) return;
    if (!depth++) stack_start = (char *)this;
    count stack = stack_start > (char *)this ? stack_start - (char *)this : 0;
    if (depth < next_depth && stack < next_stack) return;
    say('d', id, depth), say('b', id, stack >> 20);
    if (depth >= ${DEEPEST}) quit(0);
    (depth < next_depth ? next_stack : next_depth) *= 2;
  }
  ~region() { top = outer, depth -= is_call; }
  bool leave() { return top = outer, true; }
  void turn() {
    turns++;
    if (++steps & (steps - 1) || steps < 1024) return;
    region *longest = this;
    for (region *each = top; each; each = each->outer) if (each->turns > longest->turns) longest = each;
    say('l', longest->id, longest->turns);
    if (steps >= ${MOST_STEPS} && ELECTION_IS_TINY) quit(0);
  }
};
region *region::top;
static int take(count bytes) {
  int id = region::top ? region::top->id : 0, most = 0;
  held[id] += bytes, total += bytes;
  if (total < next_total) return id;
  for (int each = 0; each <= ${regions}; each++) if (held[each] > held[most]) most = each;
  say('h', most, held[most] >> 20), say('t', 0, total >> 20);
  next_total = total + total / 16;
  return id;
}
}
void *operator new(__SIZE_TYPE__ bytes) {
  int id = ::__election::take(bytes + 16);
  ::__election::count *block = (::__election::count *)__builtin_malloc(bytes + 16);
  if (!block) ::__election::quit(1);
  return block[0] = bytes + 16, block[1] = id, block + 2;
}
void operator delete(void *memory) noexcept {
  if (!memory) return;
  ::__election::count *block = (::__election::count *)memory - 2;
  ::__election::held[block[1]] -= *block, ::__election::total -= *block;
  __builtin_free(block);
}
#define ELECTION_REGION ::__election::region`);

/** The last that the run told of each thing. */
export interface Trace {
  /** The loop that has gone on longest, the last two times. */
  loops: { region: Region; turns: number }[];
  recursion?: { region: Region; depth: number; megabytes: number };
  /** The region whose allocations hold most, and what all hold. */
  heap?: { region?: Region; megabytes: number; total: number };
  /** The largest array whose length is known only as the program runs. */
  array?: { variable: Variable; megabytes: number };
  mishap?: Mishap;
}

export async function traceOf(
  build: CompiledBuild,
  syntax: Syntax,
  input: string,
  { seconds, signal, isHang }: { seconds: number; signal?: AbortSignal; isHang: boolean },
): Promise<Trace | undefined> {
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
          `::__election::take(1.0 * ${argumentsOf(call)
            .map(({ text }) => `(${text})`)
            .join(" * ")});`,
      );
    const declared = arrays.flatMap((variable, index) => {
      const factors = [
        `sizeof(${part(variable.declaration, "type")?.text})`,
        ...bracketsOf(variable).map(({ text }) => `(${text})`),
      ];
      return variable.declaration === node
        ? `::__election::say('v', ${index}, 1.0 * ${factors.join(" * ")} / 1048576);`
        : [];
    });
    return [...taken, ...declared].join("");
  };
  const text = `#define ELECTION_IS_TINY ${isHang}\n${tracerFor(regions.length)}\n${withRegions(syntax, regions, before)}`;
  const heard = await (await listenerTo(build, text, { signal }))?.(input, seconds);
  if (!heard) return undefined;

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
    mishap: heard.mishap,
  };
}
