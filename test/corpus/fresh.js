// Whole programs, in fresh/, each with the one point that a teacher would make first. They were
// model-written and model-labelled before the checkpoints were built.

/** The checkpoints and the confirmed causes that make each point. */
export const POINTS = {
  reading: ["one-state", "no-offer"],
  "minus one": ["no-offer", "minus-one"],
  "which votes": ["cheapest-votes", "every-vote"],
  "a recruit's worth": ["one-recruit", "b-after-a"],
  fractions: ["fractions", "recruit-fractions", "integer-division", "whole-number"],
  "a second recruit": ["two-recruits"],
  order: ["row-order", "recruit-order", "sort-key"],
  "team size": ["team-size", "collaborator-count"],
  "which recruit": ["which-recruit", "greedy"],
};

/** The file, the teacher's words, their point, and the lines on which a fix would make that point too. */
// biome-ignore format: one attempt a line
export const FRESH_ATTEMPTS = [
  ["sum-of-both.cpp", "B includes the vote: a recruit costs B, and not A + B.", "a recruit's worth", [15]],
  ["helper-gives-no-vote.cpp", "The state of a recruit gives its vote too.", "a recruit's worth", []],
  ["first-k-rows.cpp", "Any K states may be chosen, so take the cheapest.", "which votes", []],
  ["speed-doubles.cpp", "A second collaborator makes three speakers, and not four.", "a second recruit", [21, 22]],
  ["recruits-alone.cpp", "The first collaborator helps to win the second.", "a second recruit", []],
  ["recruits-as-listed.cpp", "Recruit in order of B.", "order", [13, 14, 15]],
  ["worth-it-now.cpp", "A collaborator does not always pay.", "team size", []],
  ["skips-minus-one.cpp", "A state whose B is -1 still has a vote.", "minus one", [11]],
  ["whole-hours.cpp", "A speech may last part of an hour.", "fractions", []],
  ["second-subtask.cpp", "With one collaborator there are two speakers.", "a recruit's worth", [23]],
  ["sixth-subtask.cpp", "Recruit in order of B.", "order", [12, 13]],
  ["three-at-once.cpp", "First of all, a B of -1 is no time.", "minus one", [10, 11, 23]],
  ["columns-apart.cpp", "Each line has the A and the B of one state.", "reading", [7, 8]],
  ["one-helper-only.cpp", "There may be more than one collaborator.", "team size", []],
  ["smallest-b-first.cpp", "The smallest B is not always the best recruit.", "which recruit", []],
  ["rie-not-counted.cpp", "Rie goes on speaking beside her collaborators.", "a recruit's worth", [13]],
  ["majority.py", "K votes are enough.", "which votes", []],
  ["rounds-each-step.py", "Do not round: a speech may last part of an hour.", "fractions", []],
  ["by-extra-hours.py", "Recruit in order of B.", "order", []],
  ["always-b.py", "A state that offers a collaborator may still be won as a plain vote.", "team size", []],
].map(([name, teacher, point, lines]) => ({ name, teacher, point, lines }));
