// Honest attempts, in attempts/, each with what a teacher would say. All are model-written and model-labelled.

/** The file and the teacher's words; then the advice's one code, and the lines (null for any) and lessons that agree with them. */
const labelled = (rows) =>
  rows.map(([name, teacher, code, lines, lessons]) => ({ name, teacher, code, lines, lessons }));

// biome-ignore format: one attempt a line
export const ATTEMPTS = labelled([
  ["votes-only.cpp", "You never recruit. Think about when a collaborator pays off.", "collaborator-count", null, ["together", "order"]],
  ["permutations.cpp", "Right up to N = 7, but N! orders are too many. Recruit in order of B.", "too-many-steps", null, ["order", "choosing"]],
  ["three-ways.cpp", "Right, but three choices for each state are too many. It needs a better method.", "too-many-steps", null, ["order", "choosing"]],
  ["heap-greedy.cpp", "The smallest B is not always the best recruit.", "greedy", null, ["greedy"]],
  ["one-table.cpp", "A vote is priced at the team of the moment. Fix the team's size first.", "early-vote", [14], ["order", "choosing"]],
  ["hundred-cube.cpp", "Right up to N = 100. The table ends there, and a larger one needs a better method.", "outgrown", [5], ["factor", null]],
  ["huge-cube.cpp", "The table is far over the memory limit.", "memory", [5], ["factor", null]],
  ["hash-memo.cpp", "The method is right, and the hash table is the cost. Use an array.", "costly-step", [7, 12, 15, 16, 29], ["constant", null]],
  ["cut-and-short.cpp", "One division is of integers, and cout prints six digits.", "fix", [26, 29], [null]],
  ["new-helper-counts.cpp", "A recruit does not help with their own recruiting.", "fix", [24], [null]],
  ["only-first-k.cpp", "The last votes may come from any state, and not only from the first K.", "first-k-by-b", null, ["prefix"]],
  ["local-files.cpp", "Take the freopen calls out.", "fix", [8, 9], [null]],
  ["from-a-chat.cpp", "The chat's words and fence were pasted too.", "fix", [1, 2, 3], [null]],
  ["secure-crt.cpp", "Only Visual Studio has scanf_s and printf_s.", "fix", [8, 9, 29], [null]],
  ["clear-macro.cpp", "memset with 63 does not make a double infinite.", "fix", [20], [null]],
  ["three-bugs.cpp", "Sort by B, divide as double, and start the tail after state i.", "fix", null, ["order", null]],
  ["empty-vector.cpp", "helpers is empty when nobody can be recruited.", "crash", [15], [null]],
  ["never-steps.cpp", "need is never lowered, so the loop never ends.", "fix", [16, 17], [null]],
  ["subsets.py", "Right for small N, but there are too many sets of recruits.", "too-many-steps", null, ["choosing"]],
  ["floor-division.py", "// drops the fraction. Use /.", "integer-division", null, ["printing", null]],
]);

// biome-ignore format: one attempt a line
export const OTHER_ATTEMPTS = labelled([
  ["pair-order.cpp", "The pairs are sorted by A. Recruit in order of B.", "sort-key", null, ["order", null]],
  ["thousand-for-none.cpp", "1001 is a price that can be paid. Use a huge number for -1.", "fix", [30], [null]],
  ["small-maxn.cpp", "The arrays are too small for N = 500.", "fix", [4, 5, 6, 7], [null]],
  ["loose-comparison.cpp", "A comparison for sort must be false for equal values.", "fix", [8], [null]],
  ["wide-semicolon.cpp", "That semicolon is a full-width one.", "fix", [13], [null]],
  ["forgot-return.cpp", "work never returns its result.", "fix", [9, 21, 22], [null]],
  ["debug-left.cpp", "A line of debugging is still printed.", "fix", [42], [null]],
  ["k-before-n.cpp", "N comes first in the input, and then K.", "fix", [14], [null]],
  ["never-alone.cpp", "Working alone is never tried, and four digits are too few.", "fix", [31, 43], [null, "printing"]],
  ["forward-row.cpp", "With one row, the sizes must run downwards, or a state is used twice.", "fix", [37], [null]],
  ["recruit-all.cpp", "Recruiting does not always pay. Compare plans with fewer collaborators.", "collaborator-count", null, ["order", "greedy", null]],
  ["all-states.cpp", "Right when K = N. Otherwise some states must be left out.", "every-vote", null, ["prefix"]],
  ["take-or-leave.cpp", "Right for small N, but there are too many sets of recruits.", "too-many-steps", null, ["choosing", "order"]],
  ["four-loops.cpp", "Right up to N = 100. N^4 is too much for 500.", "too-many-steps", null, ["factor"]],
  ["cheapest-helpers.cpp", "The smallest B is not always the best recruit.", "greedy", null, ["greedy"]],
  ["first-subtask.c", "You never recruit. Think about when a collaborator pays off.", "collaborator-count", null, ["together", "order"]],
  ["one-line-input.py", "N and K stand on lines of their own.", "crash", [1], [null]],
  ["first-helpers.py", "The smallest B is not always the best recruit.", "greedy", null, ["greedy"]],
  ["deep-cube.cpp", "The table is far over the memory limit.", "memory", [11], ["factor", null]],
  ["speakers-so-far.cpp", "A vote is priced at the team of the moment. Fix the team's size first.", "early-vote", [18], ["order", "choosing"]],
]);
