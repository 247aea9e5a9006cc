// Runs a draft with one switch after another.
import { decode } from "../../core/campaign/reader/decode.ts";
import type { ProgramRunner } from "../cpp/toolchain.ts";
import { hasSanitizerReport } from "../score/standard-error.ts";
import { wordsIn } from "./harness.ts";

/** Ends each run of a batch on standard output, with its status. */
const END_OF_RUN = "\x1e";
const BATCH = 100;
const STEPS_A_SECOND = 1e7;

export interface Outcome {
  output: string;
  /** Whether a crash, a check or the limit of steps ended it. */
  isCut: boolean;
  steps: number;
  /** What the test that the switch changed came to, if it changed one. */
  branches: ("false" | "true")[];
}

export type Switchboard = (ids: number[], input: string, steps: number) => Promise<Outcome[]>;

export function switchboardOf(run: ProgramRunner, jobs: number, isChecked: boolean): Switchboard {
  /** The outcomes of as many as one process gets through, which is at least one. */
  const runBatch: Switchboard = async (ids, input, steps) => {
    const env = { ELECTION_SWITCHES: ids.join(), ELECTION_STEPS: `${Math.ceil(steps)}` };
    const ran = await run(input, { seconds: 1 + steps / STEPS_A_SECOND, env });
    const outcomeOf = (printed: string, hasEnded: boolean): Outcome => {
      const { words, rest } = wordsIn(printed);
      const [, steps = 0, seen = 0] = words[0] ?? [];
      const branches = (["false", "true"] as const).filter((_, bit) => seen & (1 << bit));
      return { output: rest, isCut: !hasEnded, steps, branches };
    };
    const [first, ...later] = decode(ran.output).split(END_OF_RUN);
    if (later.length === 0)
      return [
        outcomeOf(
          first,
          !ran.mishap &&
            !(isChecked && hasSanitizerReport(ran.errors ?? "")) &&
            wordsIn(first).words.length > 0,
        ),
      ];
    return later
      .slice(0, ids.length)
      .map((next, index) => outcomeOf(later[index - 1]?.slice(1) ?? first, next[0] === "."));
  };

  return async (ids, input, steps) => {
    const outcomes = new Map<number, Outcome>();
    const queue = [...ids];
    const lane = async (): Promise<void> => {
      while (queue.length > 0) {
        const batch = queue.splice(0, Math.min(BATCH, Math.ceil(queue.length / jobs)));
        const ended = await runBatch(batch, input, steps);
        for (const [index, outcome] of ended.entries()) outcomes.set(batch[index], outcome);
        queue.unshift(...batch.slice(ended.length));
      }
    };
    const lanes = await Promise.allSettled(Array.from({ length: jobs }, lane));
    for (const result of lanes) if (result.status === "rejected") throw result.reason;
    return ids.map((id) => outcomes.get(id) as Outcome);
  };
}
