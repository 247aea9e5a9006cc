import type { CheckpointCode } from "../../core/cases/checkpoints.ts";

interface CheckpointWords {
  name: string;
  /** Why the answer is right, for each of its inputs. */
  reasons: string[];
  /** Where to look if its output is no plan's time. One that is about a choice has none. */
  help?: string;
}

const rules: Record<CheckpointCode, CheckpointWords> = {
  "one-state": {
    name: "One state",
    reasons: ["With one state, Rie speaks there for its A hours, so the answer is 12."],
    help: "Print N, K, A and B as your program has read them, and then each value that it works out from them.",
  },
  "no-offer": {
    name: "No collaborator",
    reasons: [
      "Where B is -1, nobody can be recruited, but the vote can still be won. So Rie speaks alone: 120 + 600 = 720.",
    ],
    help: "Print each A and B as your program has read it, and follow what becomes of a state whose B is -1.",
  },
  "cheapest-votes": {
    name: "Cheapest votes",
    reasons: [
      "Only K votes are needed, and they may come from any states. So Rie takes the two cheapest: 120 + 240 = 360.",
    ],
    help: "Print which states your program pays for on this input, and how many.",
  },
  "one-recruit": {
    name: "One recruit",
    reasons: [
      "B hours in all win both the vote and a collaborator, who helps from then on. So Rie speaks for 24 hours in state 1, and then the two share state 2: 24 + 960/2 = 504.",
    ],
    help: "Print what your program pays to recruit in state 1, and what it then pays for state 2.",
  },
  fractions: {
    name: "Half hours",
    reasons: [
      "A speech may last part of an hour. Two speakers share 961 hours: 24 + 961/2 = 504.5.",
    ],
    help: "Find out where the half hour goes: look at each division, at the variable that keeps its result, and at how the answer is printed.",
  },
  "row-order": {
    name: "Order of rows",
    reasons: [
      "Rie may visit the states in any order, whatever the order of the rows. She recruits in state 2 first: 24 + 960/2 = 504.",
    ],
  },
  "two-recruits": {
    name: "Two recruits",
    reasons: [
      "The first collaborator helps to win the second, and then all three speak: 24 + 60/2 + 960/3 = 374.",
    ],
    help: "Print the number of speakers that your program counts for each of the three speeches.",
  },
  "recruit-order": {
    name: "Order of recruits",
    reasons: [
      "The smaller B comes first, so that the larger one is shared by more speakers: 36 + 60/2 + 960/3 = 386.",
    ],
  },
  "team-size": {
    name: "Team size",
    reasons: [
      "A collaborator is not always worth the hours. One vote is all that is needed here, and it takes 12.",
      "A collaborator is not always worth the hours. Here only the first is: 24 + 36/2 + 120/2 = 102.",
      "Here nobody is worth recruiting, so Rie speaks alone: 120 + 240 = 360.",
    ],
  },
  "recruit-fractions": {
    name: "Half hours in B",
    reasons: [
      "Recruiting may last part of an hour too. Two speakers share a B of 61: 24 + 61/2 + 960/3 = 374.5.",
    ],
    help: "Find out where the half hour goes: look at the division of B, and at the variable that keeps its result.",
  },
  skipping: {
    name: "Skipping states",
    reasons: [
      "A state with no collaborator may have the cheapest vote. Rie recruits in state 1, leaves states 2 and 3 out, and wins state 4: 24 + 120/2 = 84.",
      "The state with the dearest vote may still be worth recruiting in. Rie starts in state 4: 324 + 276/2 + 288/2 = 606.",
    ],
  },
  "which-recruit": {
    name: "Which recruit",
    reasons: [
      "The state with the smallest B may be worth more as a plain vote. Rie recruits in state 2, and keeps the cheap vote of state 1: 504 + 12/2 + 720/2 = 870.",
    ],
  },
  "free-recruit": {
    name: "B equals A",
    reasons: [
      "Where B equals A, the collaborator comes with the vote, and helps from then on: 12 + 960/2 = 492.",
      "Where B equals A, the collaborator comes with the vote. Rie takes the smaller B first: 12 + 60/2 + 960/3 = 362.",
    ],
    help: "Print the order of your program's speeches, and the number of speakers that it counts for each.",
  },
};

/** What is said of the checkpoints. */
export const checkpointWords = {
  heading: "Checkpoints",
  count: (passed: number, all: number): string => `${passed} of ${all} passed`,
  title: (name: string): string => `it fails the checkpoint "${name}"`,
  input: (name: string): string => `the checkpoint "${name}"`,
  verdicts: { passed: "passed", failed: "failed", notRun: "not run" },
  rules,
};
