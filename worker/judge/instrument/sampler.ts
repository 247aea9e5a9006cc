// Looks again and again at which region the optimised program is in.
import type { Syntax } from "../cpp/syntax/index.ts";
import type { CompiledBuild } from "./draft.ts";
import { harnessOf, wordText } from "./harness.ts";
import { listenerTo, type Region, regionsIn, withRegions } from "./regions.ts";

/** WebAssembly has no timer, so there the toolchain looks from outside, and says the same. */
const SAMPLER = harnessOf(`namespace __election {
static volatile int at;
struct region {
  int outer;
  region(int id, bool) : outer(at) { at = id; }
  ~region() { at = outer; }
  bool leave() { return at = outer, true; }
  void turn() {}
};
#if __wasm__
extern "C" __attribute__((export_name("sampled"))) volatile int *__election_sampled() { return &at; }
#else
static void sample(int) { say('a', at, 0); }
#if _WIN32
word start_thread(void (*)(void *), unsigned, void *) ELECTION_C(_beginthread);
void doze(unsigned long) ELECTION_C(_sleep);
static void keep_sampling(void *) { for (;;) doze(2), sample(0); }
static word started = start_thread(keep_sampling, 0, 0);
#else
static word every[] = {0, 2000, 0, 2000}, started = (on_signal(14, sample), set_timer(0, every, 0));
#endif
#endif
}
#define ELECTION_REGION ::__election::region`);

const ENOUGH_SAMPLES = 150;
const MOST_RUNS = 3;

export const sampleText = (id: number): string => wordText(["a", id, 0]);

/** The region that each look found the program in, or nothing where it was in none. */
export async function samplesOf(
  build: CompiledBuild,
  syntax: Syntax,
  input: string,
  { seconds, signal }: { seconds: number; signal?: AbortSignal },
): Promise<(Region | undefined)[]> {
  const regions = regionsIn(syntax);
  const listen = await listenerTo(build, `${SAMPLER}\n${withRegions(syntax, regions)}`, {
    isSampled: true,
    signal,
  });
  const samples: (Region | undefined)[] = [];
  for (let runs = 0; listen && runs < MOST_RUNS && samples.length < ENOUGH_SAMPLES; runs++) {
    const { words, mishap } = await listen(input, seconds);
    if (mishap && mishap.verdict !== "time-out") return [];
    samples.push(...words.map(([, id]) => regions[id - 1]));
  }
  return samples.length < ENOUGH_SAMPLES / 2 ? [] : samples;
}
