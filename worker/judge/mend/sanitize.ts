// Passing the suite does not show that a fix brings no undefined behaviour. A sanitizer does.
import type { Campaign } from "../../core/campaign/schema.ts";
import { write } from "../../core/campaign/write.ts";
import { type CompiledBuild, jobOf } from "../cpp/build.ts";
import type { ProgramRunner } from "../run.ts";
import { sanitizerFaultsIn } from "../score/standard-error.ts";

/** A sanitized run is many times slower. What it has found by then counts. */
const SECONDS = 0.6;
const SMALL_CASES = 12;

/** The program with sanitizers, where the toolchain has them. */
export async function sanitized(
  text: string,
  { toolchain, recipe }: CompiledBuild["made"],
): Promise<ProgramRunner | undefined> {
  if (!toolchain.hasSanitizers) return undefined;
  const job = jobOf(text, recipe, "c++");
  return (await toolchain.compile({ ...job, flags: [...job.flags, "-w"], draft: "sanitized" })).run;
}

/** Some small cases, and the longest input: it is the one to overflow a buffer. */
export function sanitizingCases(passed: Campaign[]): string[] {
  const inputs = passed.map(write).sort((x, y) => x.length - y.length);
  const small = passed.filter(({ states }) => states.length <= 20).map(write);
  const stride = Math.ceil(small.length / SMALL_CASES);
  return [...small.filter((_, index) => index % stride === 0), ...inputs.slice(-1)];
}

export async function faultsOf(
  run: ProgramRunner | undefined,
  inputs: string[],
  jobs = 1,
): Promise<Set<string>> {
  const env = { ASAN_OPTIONS: "detect_leaks=0:symbolize=0" };
  const faultsOn = async (some: string[]): Promise<string[]> => {
    const faults: string[] = [];
    for (const input of some) {
      const ran = await run?.(input, { seconds: SECONDS, env });
      faults.push(...sanitizerFaultsIn(ran?.errors ?? ""));
    }
    return faults;
  };
  // The last takes as long as all the others.
  const lanes = jobs > 1 ? [inputs.slice(0, -1), inputs.slice(-1)] : [inputs];
  return new Set((await Promise.all(lanes.map(faultsOn))).flat());
}
