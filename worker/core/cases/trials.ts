import { EXAMPLES, type Example } from "../campaign/examples.ts";
import { SUBTASKS, subtasksOf } from "../campaign/subtasks.ts";
import { asFlags } from "../wording/english.ts";
import { generate, MAX_SEED, obstacleTo } from "./generate.ts";
import { seededRandom } from "./random.ts";
import { SHAPE_NAMES } from "./shape-names.ts";

export interface TrialOptions {
  subtask: number;
  seed: number;
  /** How many cases to generate, after the examples. */
  cases: number;
}

/** The samples and traps that fit a subtask. */
export function examplesIn(subtask: number): Example[] {
  return EXAMPLES.filter(({ campaign }) => subtasksOf(campaign).includes(subtask));
}

/** What a stress test runs: the examples, then generated cases from small to large. */
export function* trials({ subtask, seed, cases }: TrialOptions): Generator<Example> {
  yield* examplesIn(subtask);

  const rules = SUBTASKS[subtask - 1];
  const random = seededRandom(seed);
  for (let i = 1; i <= cases; i++) {
    // Most mistakes show in small cases, so sizes grow by ratio. The last tenth is at the limit.
    const n = Math.round(rules.maxStates ** Math.min(1, i / (0.9 * cases)));
    const shapes = SHAPE_NAMES.filter((shape) => !obstacleTo(rules, shape, n));
    const options = {
      subtask,
      seed: random(0, MAX_SEED),
      shape: shapes[i % shapes.length],
      n,
      ...(random(1, 3) === 1 && { k: n }),
    };
    yield { name: `election generate ${asFlags(options)}`, campaign: generate(options) };
  }
}
