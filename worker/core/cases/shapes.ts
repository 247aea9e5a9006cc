// A seed gives the same case in every release: add shapes, but never change how one draws.
import type { State } from "../campaign/schema.ts";
import type { Random } from "./random.ts";
import type { ShapeName } from "./shape-names.ts";

export interface Shape {
  /** The subtasks whose rule on B would leave nothing of the shape. */
  notIn?: number[];
  minVotes?: number;
  /** Gives the maker of one case's states, which is called with each index in turn. */
  states: (random: Random, k: number) => (index: number) => State;
}

function uniform(random: Random, most = 1000): State {
  const a = random(1, most);
  return { a, b: random(a, most) };
}

export const SHAPES: Record<ShapeName, Shape> = {
  uniform: { states: (random) => () => uniform(random) },
  "b-equals-a": {
    notIn: [1],
    states: (random) => () => {
      const a = random(1, 1000);
      return { a, b: a };
    },
  },
  "b-near-a": {
    notIn: [1, 2],
    states: (random) => () => {
      const a = random(1, 990);
      return { a, b: a + random(1, 10) };
    },
  },
  "a-falls-b-rises": {
    notIn: [1, 2],
    states: (random) => () => {
      const gap = random(0, 499);
      return { a: 500 - gap, b: 500 + gap };
    },
  },
  "tiny-a": {
    notIn: [1, 2],
    states: (random) => () => ({ a: random(1, 10), b: random(500, 1000) }),
  },
  "half-none": {
    notIn: [1],
    states: (random) => (index) => (index % 2 ? { a: random(1, 1000), b: null } : uniform(random)),
  },
  "all-none": { states: (random) => () => ({ a: random(1, 1000), b: null }) },
  "all-equal": {
    states: (random) => {
      const state = uniform(random);
      return () => ({ ...state });
    },
  },
  ties: { states: (random) => () => uniform(random, 5) },
  "two-kinds": {
    notIn: [1, 2],
    states: (random) => () => {
      const b = random(980, 1000);
      return { a: random(0, 1) ? b : random(1, 10), b };
    },
  },
  // Half of the votes needed are decoys: the smallest B, but far better won as plain votes.
  "greedy-trap": {
    notIn: [1, 2],
    minVotes: 2,
    states: (random, k) => (index) => {
      if (index < k >> 1) return { a: random(1, 10), b: random(980, 989) };
      const b = random(990, 1000);
      return { a: b, b };
    },
  },
  // Three speakers share over 30,000 hours that 3 does not divide, so the time is above 10,000
  // and has thirds in it, which six significant digits miss by more than 0.01.
  "precision-trap": {
    notIn: [1],
    minVotes: 33,
    states: (random, k) => (index) => {
      if (index === 2) return { a: random(1, 2), b: null };
      if (index > 2) return { a: 3 * random(Math.ceil(9990 / (k - 3)), 333), b: null };
      const b = random(10, 60);
      return { a: b, b };
    },
  },
};
