// Whole programs, in unseen/, that the advice was not tuned on. They are model-written, and each was
// model-labelled with one piece of advice before the judge first ran on it.

const TEAM = ["Try every team size.", ["team-size", "collaborator-count"], "order"];
const SETS = ["No rule of thumb picks the recruits: try every set.", ["other-recruit"], "subsets"];
const SPEED = ["recruit-speed", "vote-speed", "odd-share", "one-recruit", "two-recruits"];

/** The file and the teacher's words; then the values of `advice.mistake` and the lesson that say the same. */
// biome-ignore format: one attempt a line
export const UNSEEN_ATTEMPTS = [
  ["square-root-team.cpp", ...TEAM],
  ["below-average.cpp", ...TEAM],
  ["all-or-nobody.cpp", ...TEAM],
  ["third-of-the-votes.py", ...TEAM],
  ["best-ratio.cpp", ...SETS],
  ["hill-climb.cpp", ...SETS],
  ["smallest-sum.cpp", ...SETS],
  ["least-extra.py", ...SETS],
  ["pays-the-difference.cpp", "A recruit costs all of B.", ["one-recruit", "odd-share"], "together"],
  ["whole-team-recruits.cpp", "A collaborator helps only after joining.", SPEED, "together"],
  ["half-speed-helpers.cpp", "A collaborator speaks as fast as Rie.", SPEED, "together"],
  ["rounds-up.cpp", "A speech may last part of an hour.", ["fractions"], "printing"],
  ["more-than-k.cpp", "K votes are enough.", ["too-many", "cheapest-votes"], "alone"],
  ["vote-then-helper.py", "B includes the vote.", ["paid-twice", "b-after-a", "one-recruit"], "together"],
  ["plain-cout.cpp", "Print more digits.", ["six-digits"], "printing"],
  ["by-cheap-vote.cpp", "Sort by B.", ["sort-key", "recruit-order"], "order"],
  ["two-thousand.cpp", "2000 is a price that can be paid.", ["small-stand-in"], null],
  ["every-mask.cpp", "Right up to N = 20. Go on to a DP.", ["subsets", "too-many-steps"], "choosing"],
  ["only-equal-b.cpp", "Subtasks 1 and 2 are done. Try every set of recruits.", ["partial"], "subsets"],
  ["rolling-quartic.cpp", "N^4 is too much for 500.", ["too-many-steps"], "factor"],
  ["roomy-cube.cpp", "The table is over the memory limit.", ["memory"], "factor"],
  ["waits-for-an-offer.cpp", "The loop never ends without enough offers.", ["endless"], null],
  ["first-offer.cpp", "It crashes when nobody is on offer.", ["crash"], null],
  ["every-order.py", "Right up to N = 7, but there are too many orders.", ["too-many-steps"], "choosing"],
].map(([name, teacher, mistakes, lesson]) => ({ name, teacher, mistakes, lesson }));
