import * as v from "valibot";
import { EXAMPLES, type Example } from "../campaign/examples.ts";
import { wholeNumber } from "../campaign/schema.ts";
import { SUBTASKS, subtasksOf } from "../campaign/subtasks.ts";
import { validOptions } from "../options.ts";
import { checkpointCases } from "./checkpoints.ts";
import { CORNERS, type CornerName } from "./corners.ts";
import { COUNTEREXAMPLES } from "./counterexamples.ts";
import { generate } from "./generate.ts";
import { seededRandom, shuffle } from "./random.ts";
import type { ShapeName } from "./shape-names.ts";

/** The largest N of subtasks 3, 4 and 5, and of the rest. Every corner is built at each. */
const LIMITS = [7, 20, 100, 500];
const SINGLE_STATE_CORNERS: CornerName[] = [
  "least-hours",
  "least-hours-recruiting",
  "largest-answer",
  "everyone-recruited",
];

/** Corners that spare a state, and so are built again for subtask 6. */
const EVERY_VOTE_CORNERS: CornerName[] = [
  "full-team",
  "alternating",
  "long-tail",
  "one-b",
  "one-a",
];

/** A subtask to keep to, a shape, and the sizes to draw it in, each as N and K. */
// biome-ignore format: one row a line
const DRAWN: [number, ShapeName, ...[n: number, k: number][]][] = [
  [1, "all-none", [2, 1], [2, 2], [3, 2], [3, 3], [4, 2], [5, 3], [6, 5], [7, 4], [8, 4], [13, 12], [18, 9], [20, 20], [21, 10],
    [50, 25], [90, 40], [100, 100], [101, 50], [150, 149], [200, 100], [260, 260], [330, 300], [400, 200], [500, 250], [500, 500], [500, 499]],
  [2, "half-none", [2, 2], [4, 3], [7, 4], [7, 7], [19, 12], [20, 20], [99, 60], [100, 100], [500, 300], [500, 500]],
  [2, "b-equals-a", [3, 2], [6, 5], [17, 11], [80, 70], [499, 400]],
  [2, "precision-trap", [40, 35], [500, 450]],
  [7, "uniform", [2, 2], [3, 2], [3, 3], [4, 3], [4, 4], [5, 4], [6, 3], [6, 6], [7, 5], [7, 6], [7, 7],
    [8, 7], [12, 8], [16, 16], [20, 10], [20, 17], [20, 20], [21, 21], [35, 20], [64, 64], [100, 50], [100, 85], [100, 100],
    [101, 101], [150, 120], [210, 180], [300, 300], [500, 2], [500, 250], [500, 430], [500, 499], [500, 500]],
  [7, "half-none", [3, 3], [5, 4], [7, 5], [7, 7], [15, 11], [20, 20], [50, 45], [100, 70], [260, 200], [500, 380], [500, 500]],
  [7, "b-near-a", [2, 2], [4, 4], [6, 4], [7, 6], [20, 15], [100, 90], [500, 500]],
  [7, "a-falls-b-rises", [3, 2], [5, 5], [7, 4], [20, 12], [20, 20], [100, 60], [500, 300], [500, 500]],
  [7, "tiny-a", [2, 2], [7, 5], [20, 19], [100, 99], [500, 490]],
  [7, "ties", [3, 3], [4, 3], [5, 5], [7, 6], [20, 16], [100, 100], [500, 450]],
  [7, "two-kinds", [3, 3], [5, 4], [7, 7], [20, 18], [100, 80], [500, 500]],
  [7, "greedy-trap", [3, 2], [4, 4], [12, 9], [7, 6], [20, 20], [100, 75], [500, 400], [500, 500]],
];

/** The judge's cases: the checkpoints, and then the rest from the fewest states to the most; only those of a subtask, if one is named. */
export function suite(subtask: number = SUBTASKS.length): Example[] {
  validOptions(v.object({ subtask: wholeNumber(1, SUBTASKS.length) }), { subtask });
  const examples = EXAMPLES.map(({ name, campaign }) => ({
    name: name.toLowerCase().replace(" ", "-"),
    campaign,
  }));
  const corners = [
    ...SINGLE_STATE_CORNERS.map((name) => corner(name, 1)),
    ...LIMITS.flatMap((n) => Object.keys(CORNERS).map((name) => corner(name as CornerName, n))),
  ];
  const everyVote = EVERY_VOTE_CORNERS.flatMap((name) =>
    LIMITS.slice(0, -1).map((n) => ({
      name: `${name}-every-vote-n${n}`,
      campaign: { k: n, states: corner(name, n).campaign.states },
    })),
  );
  const drawn = DRAWN.flatMap(([subtask, shape, ...sizes]) =>
    sizes.map(([n, k]) => ({
      name: `${shape}${subtask === 2 ? "-subtask2" : ""}-n${n}-k${k}`,
      campaign: generate({ subtask, shape, n, k, seed: 1000 * n + k }),
    })),
  );
  const found = COUNTEREXAMPLES.map(([k, ...runs], index) => {
    const states = runs.flatMap(([count, a, b]) =>
      Array.from({ length: count }, () => ({ a, b: b < 0 ? null : b })),
    );
    const name = `counterexample${index + 1}-n${states.length}`;
    return { name, campaign: { k, states: shuffle(states, seededRandom(index)) } };
  });
  const checkpoints = checkpointCases().map(({ name, campaign }) => ({ name, campaign }));
  const rest = [...examples, ...corners, ...everyVote, ...drawn, ...found].sort(
    (left, right) => left.campaign.states.length - right.campaign.states.length,
  );
  return [...checkpoints, ...rest].filter(({ campaign }) => subtasksOf(campaign).includes(subtask));
}

function corner(name: CornerName, n: number): Example {
  const random = seededRandom(n);
  const { k, states } = CORNERS[name](n, random);
  return { name: `${name}-n${n}`, campaign: { k, states: shuffle(states, random) } };
}
