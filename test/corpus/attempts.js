// Honest attempts, in attempts/, each with what a teacher would say. All are model-written and model-labelled.

/** The file and the teacher's words; then the advice codes, lines (null for any) and lessons that agree with them. */
// biome-ignore format: one attempt a line
export const ATTEMPTS = [
  ["votes-only.cpp", "You never recruit. Think about when a collaborator pays off.", ["collaborator-count"], null, ["together", "order"]],
  ["permutations.cpp", "Right up to N = 7, but N! orders are too many. Recruit in order of B.", ["too-many-steps"], null, ["order", "choosing"]],
  ["three-ways.cpp", "Right, but three choices for each state are too many. It needs a better method.", ["too-many-steps"], null, ["order", "choosing"]],
  ["heap-greedy.cpp", "The smallest B is not always the best recruit.", ["greedy"], null, ["greedy"]],
  ["one-table.cpp", "A vote is priced at the team of the moment. Fix the team's size first.", ["early-vote"], [14], ["order", "choosing"]],
  ["hundred-cube.cpp", "Right up to N = 100. The table ends there, and a larger one needs a better method.", ["outgrown"], [5], ["factor", null]],
  ["huge-cube.cpp", "The table is far over the memory limit.", ["memory", "fix"], [5], ["factor", null]],
  ["hash-memo.cpp", "The method is right, and the hash table is the cost. Use an array.", ["costly-step"], [7, 12, 15, 16, 29], ["constant", null]],
  ["cut-and-short.cpp", "One division is of integers, and cout prints six digits.", ["fix"], [26, 29], [null]],
  ["new-helper-counts.cpp", "A recruit does not help with their own recruiting.", ["fix"], [24], [null]],
  ["only-first-k.cpp", "The last votes may come from any state, and not only from the first K.", ["first-k-by-b"], null, ["prefix"]],
  ["local-files.cpp", "Take the freopen calls out.", ["fix"], [8, 9], [null]],
  ["from-a-chat.cpp", "The chat's words and fence were pasted too.", ["fix"], [1, 2, 3], [null]],
  ["secure-crt.cpp", "Only Visual Studio has scanf_s and printf_s.", ["fix"], [8, 9, 29], [null]],
  ["clear-macro.cpp", "memset with 63 does not make a double infinite.", ["fix"], [20], [null]],
  ["three-bugs.cpp", "Sort by B, divide as double, and start the tail after state i.", ["fix", "sort-key", "integer-division", "paid-twice"], null, ["order", null]],
  ["empty-vector.cpp", "helpers is empty when nobody can be recruited.", ["crash"], [15], [null]],
  ["never-steps.cpp", "need is never lowered, so the loop never ends.", ["fix", "endless"], [16, 17], [null]],
  ["subsets.py", "Right for small N, but there are too many sets of recruits.", ["too-many-steps"], null, ["choosing"]],
  ["floor-division.py", "// drops the fraction. Use /.", ["integer-division"], null, ["printing", null]],
].map(([name, teacher, codes, lines, lessons]) => ({ name, teacher, codes, lines, lessons }));
