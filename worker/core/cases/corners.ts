// Campaigns built to reach one corner of the task each, at any size.
import { TASK_LIMITS } from "../campaign/limits.ts";
import type { Campaign, State } from "../campaign/schema.ts";
import type { Random } from "./random.ts";

const MOST = TASK_LIMITS.hours;

const plain = (a: number): State => ({ a, b: null });
const even = (a: number): State => ({ a, b: a });
const times = (count: number, make: (index: number) => State): State[] =>
  Array.from({ length: count }, (_, index) => make(index));
const everyVote = (states: State[]): Campaign => ({ k: states.length, states });

/** A state whose vote is nearly free, and whose B tempts a program to waste it. */
const decoy = (random: Random): State => ({ a: random(1, 3), b: random(900, 940) });

export const CORNERS = {
  "least-hours": (n) => everyVote(times(n, () => plain(1))),
  "least-hours-recruiting": (n) => everyVote(times(n, () => even(1))),
  "largest-answer": (n) => everyVote(times(n, () => plain(MOST))),
  "everyone-recruited": (n) => everyVote(times(n, () => even(MOST))),
  "one-vote": (n, random) => ({ k: 1, states: times(n, () => plain(random(2, MOST))) }),
  "one-vote-with-offers": (n, random) => ({ k: 1, states: times(n, () => even(random(2, MOST))) }),
  "all-but-one-vote": (n, random) => ({
    k: n - 1,
    states: times(n, () => plain(random(500, MOST))),
  }),
  "nobody-worth-recruiting": (n, random) =>
    everyVote(times(n, () => ({ a: random(1, 2), b: random(MOST - 5, MOST) }))),
  // The same within subtask 2, where a collaborator is worth having unless the vote is not.
  "offer-not-worth-taking": (n, random) => ({
    k: Math.min(n - 2, 300),
    states: times(n, (index) => (index < 2 ? even(random(MOST - 5, MOST)) : plain(random(1, 3)))),
  }),
  "two-cheap-votes": (n, random) => ({
    k: 2,
    states: times(n, (index) => (index < 2 ? plain(random(1, 9)) : even(500))),
  }),
  // The last collaborator still saves more than 0.01 hours, as long as K stays below 316.
  "full-team": (n, random) => ({
    k: Math.min(n - 1, 300),
    states: times(n, () => even(random(MOST - 20, MOST))),
  }),
  "one-offer": (n, random) =>
    everyVote([even(MOST), ...times(n - 1, () => plain(random(MOST - 9, MOST)))]),
  // Three speakers share hours that 3 does not divide.
  "every-digit": (n) => everyVote([even(7), even(9), plain(2), ...times(n - 3, () => plain(999))]),
  // Seven speakers, and many small terms for a float to round the same way.
  sevenths: (n) => everyVote(times(n, (index) => (index < 6 ? even(997) : plain(997)))),
  // The only good recruits are the last two in the order of B.
  "late-recruits": (n, random) =>
    everyVote([
      ...times(n - 5, () => decoy(random)),
      even(941),
      even(942),
      ...times(3, () => plain(MOST)),
    ]),
  // Recruits and decoys take turns, all the way down the order of B.
  alternating: (n, random) => ({
    k: n - 1,
    states: times(n, (index) => ({ a: index % 2 ? 500 + index : random(1, 5), b: 500 + index })),
  }),
  // In the order of B: recruits, a long run worth skipping, then the votes to take.
  "long-skip": (n, random) => {
    const [recruits, votes] = [Math.ceil(n / 10), Math.ceil(n / 3)];
    const states = [
      ...times(recruits, () => even(random(1, 30))),
      ...times(n - recruits - votes, () => even(random(800, 900))),
      ...times(votes, () => plain(random(100, 300))),
    ];
    return { k: recruits + votes, states };
  },
  "long-tail": (n, random) => ({
    k: n - 1,
    states: times(n, (index) => (index < 2 ? even(random(1, 50)) : plain(random(1, MOST)))),
  }),
  // The recruits worth having are not among the K cheapest votes.
  "dear-recruits": (n, random) => ({
    k: Math.ceil(0.7 * n),
    states: times(n, (index) => (index < n / 4 ? even(random(601, 650)) : plain(random(550, 600)))),
  }),
  "one-b": (n, random) => ({
    k: n - 1,
    states: times(n, (index) => ({ a: index % 2 ? random(1, 40) : random(360, 400), b: 400 })),
  }),
  "one-a": (n, random) => ({
    k: n - 1,
    states: times(n, () => ({ a: 300, b: random(300, MOST) })),
  }),
} satisfies Record<string, (n: number, random: Random) => Campaign>;

export type CornerName = keyof typeof CORNERS;
