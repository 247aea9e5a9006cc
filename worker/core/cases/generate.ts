import * as v from "valibot";
import { refuse } from "../campaign/fault.ts";
import { TASK_LIMITS } from "../campaign/limits.ts";
import { type Campaign, type State, wholeNumber } from "../campaign/schema.ts";
import { SUBTASKS, type Subtask } from "../campaign/subtasks.ts";
import { validOptions } from "../options.ts";
import { seededRandom, shuffle } from "./random.ts";
import { SHAPE_NAMES, type ShapeName } from "./shape-names.ts";
import { SHAPES } from "./shapes.ts";

export const MAX_SEED = 2 ** 32 - 1;

export const generateOptionsSchema = v.strictObject(
  {
    subtask: v.optional(wholeNumber(1, SUBTASKS.length), 7),
    seed: v.optional(wholeNumber(0, MAX_SEED), 1),
    shape: v.optional(v.picklist(SHAPE_NAMES, `one of ${SHAPE_NAMES.join(", ")}`), "uniform"),
    n: v.optional(wholeNumber(1, TASK_LIMITS.states)),
    k: v.optional(wholeNumber(1, TASK_LIMITS.states)),
  },
  "the options subtask, seed, shape, n and k",
);

/** By default: subtask 7, seed 1, shape `uniform`, the subtask's largest N, and a random K. */
export type GenerateOptions = v.InferInput<typeof generateOptionsSchema>;

/**
 * Makes a test case. The same options give the same case in every release.
 * Throws an `InputError` if no case can meet them.
 */
export function generate(options: GenerateOptions = {}): Campaign {
  const { subtask: number, seed, shape, ...size } = validOptions(generateOptionsSchema, options);
  const subtask = SUBTASKS[number - 1];
  const n = size.n ?? (subtask.needsEveryVote ? size.k : undefined) ?? subtask.maxStates;
  const obstacle = obstacleTo(subtask, shape, n, size.k);
  if (obstacle) refuse("bad-option", obstacle);

  const random = seededRandom(seed);
  const { minVotes = 1, states: makeStates } = SHAPES[shape];
  const k = size.k ?? (subtask.needsEveryVote ? n : random(minVotes, n));
  const makeState = makeStates(random, k);
  const states = Array.from({ length: n }, (_, index) => conform(makeState(index), subtask));
  return { k, states: shuffle(states, random) };
}

/** Why no case has this subtask, shape and size; nothing if one does. */
export function obstacleTo(
  { number, rule, maxStates, needsEveryVote }: Subtask,
  shape: ShapeName,
  n: number,
  k = n,
): string | undefined {
  const { notIn = [], minVotes = 1 } = SHAPES[shape];
  const subtask = `subtask ${number} (${rule})`;
  if (notIn.includes(number)) return `shape ${shape} cannot be made in ${subtask}`;
  if (minVotes > maxStates)
    return `shape ${shape} needs ${minVotes} states, too many for ${subtask}`;
  if (n > maxStates) return `n = ${n} is too many states for ${subtask}`;
  if (k > n) return `k = ${k} is more than n = ${n}`;
  if (needsEveryVote && k !== n) return `k = ${k} and n = ${n} must be equal in ${subtask}`;
  if (k < minVotes) return `shape ${shape} needs n and k of at least ${minVotes}`;
  return undefined;
}

/** Where the subtask forbids a state's B, replaces it with A or with none. */
function conform(state: State, { allows }: Subtask): State {
  if (!allows || allows(state)) return state;
  const equal = { a: state.a, b: state.a };
  // B's parity decides, which leaves a mix of both kinds whatever A is.
  return allows(equal) && Number(state.b) % 2 === 0 ? equal : { a: state.a, b: null };
}
