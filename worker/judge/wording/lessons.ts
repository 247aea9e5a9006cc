interface Times {
  best: string;
  /** What the mistake of the step would give. */
  other: string;
}

/** The editorial, for `/learn` and for `election learn`. `Backticks` mark code. */
export const learnWords = {
  open: "Open this campaign in the solver",
  needs: (k: number): string => `K = ${k} votes are needed.`,
  closing: "Written it? Judge your program",
  lessons: {
    alone: {
      title: "Subtask 1: what if nobody can be recruited?",
      text: ({ best }: Times): string[] => [
        "With every B at −1, Rie speaks alone, and a vote costs exactly its A. So sort by A and add up the K smallest.",
        `Here that takes ${best} hours. Keep the idea: once recruiting is over, the rest is this same problem.`,
      ],
    },
    together: {
      title: "Should the team ever split up?",
      text: ({ best }: Times): string[] => [
        "No. The hours of speech that a plan needs are the same however they are shared out. But if everyone works on one state, its collaborator arrives sooner, and helps with all that follows.",
        "A state where you recruit takes B hours in all, and not A + B: its vote is won on the way, and counts among the K. The new collaborator helps only from the next state on.",
        `So a plan is a list of states, and a speech of H hours by S speakers takes H / S, fraction and all. S counts Rie and each collaborator won so far. Here, 3/1 + 1/2 + 4/2 = ${best}.`,
      ],
    },
    order: {
      title: "Subtask 2: in what order?",
      text: ({ best, other }: Times): string[] => [
        "Recruit first. A plain vote gets cheaper if it waits for a larger team, and waiting delays no recruit.",
        `The j-th recruit costs B / j, so the largest B should meet the largest team: recruit in rising order of B. Here that takes ${best} hours, and the other way round takes ${other}.`,
        "With M collaborators, every plain vote costs A / (M + 1). When each B is A or −1, recruit the M smallest B, buy the cheapest votes left, and try every M. That wins subtasks 1 and 2, for 10 points.",
      ],
    },
    greedy: {
      title: "Why not always recruit the smallest B?",
      text: ({ best, other }: Times): string[] => [
        "Recruiting in a state also uses up its vote. A state with a small B and a tiny A may be worth more as a plain vote.",
        `Here state 1 has the smallest B, and a plan that recruits there takes at least ${other} hours. Recruiting in state 2 instead costs an hour more, but keeps the cheap vote: ${best} hours. The greedy choice passes all five samples, and scores 10.`,
        "No simple rule picks the right recruits. But for N ≤ 20 you can try every set of them, which wins subtasks 3 and 4, for 23 more points. The next step shows how.",
      ],
    },
    subsets: {
      title: "Subtasks 3 and 4: try every set of recruits",
      text: ({ best }: Times): string[] => [
        "Twenty states have about a million sets, which is few enough to try. Sort the states by B. Then count `mask` from 0 to 2ᴺ − 1, and recruit in state i if bit i of `mask` is 1. Skip a set that has a B of −1, or more than K states.",
        `In a set of M states, the j-th costs B / j. Then win the K − M smallest A outside the set, each for A / (M + 1); sort by A once, before the loop, to find them quickly. The least total is the answer: here, ${best} hours.`,
        "That wins subtasks 3 and 4, for 23 points. If you have a program that wins subtasks 1 and 2, keep its method for N above 20.",
      ],
    },
    choosing: {
      title: "Subtask 5: must every set of recruits be tried?",
      text: ({ best }: Times): string[] => [
        "Sort by B, and fix the number of collaborators, M. Then what a state costs depends only on its role, and on how many were recruited before it. Which ones those were no longer matters.",
        "So two counts are all that you must remember. Let `dp[i][j][v]` be the least time after the first i states, with j recruits and v plain votes among them. Start from `dp[0][0][0] = 0`, and infinity elsewhere. State i is skipped, won as a plain vote, or recruited:",
        "`dp[i][j][v] = min(dp[i-1][j][v], dp[i-1][j][v-1] + A[i] / (M+1), dp[i-1][j-1][v] + B[i] / j)`",
        `Leave out the last choice where B is −1. The answer is the least \`dp[N][M][K-M]\`, over all M from 0 to K − 1: here, ${best} hours.`,
        "That takes O(N⁴) steps and a table of 101³ entries, and wins subtasks 3, 4 and 5, for 56 points. If you have a program that wins subtasks 1 and 2, keep its method for N above 100.",
      ],
    },
    factor: {
      title: "From N⁴ to N³: which count can go?",
      text: ({ best }: Times): string[] => [
        "The table counts the states seen, the recruits and the plain votes. When K = N (subtask 6), one of the three follows from the other two. Why does it not in general?",
        `Because a state can be skipped. Write out some best plans in order of B, as for this campaign of ${best} hours, and mark where the skipped states lie. If they keep to one part of the list, that part may need no table at all.`,
        "They do: none lies before the last recruit. So the table needs only the states seen and the recruits, and the cheapest votes of the rest are added at the end. That takes O(N³) steps, and wins all 100 points. The next two steps give the proof and the formula.",
      ],
    },
    prefix: {
      title: "Which states can be skipped?",
      text: ({ best }: Times): string[] => [
        "In order of B, none before the last recruit. If a plan skips such a state, it can recruit there in place of its last recruit: the B is no larger, and the votes are as many.",
        `So some best plan wins every state up to the last recruit, and then the cheapest votes among the rest. This campaign is in order of B: states 1 to 3 are all won, state 4 is skipped, and the time is ${best} hours. When K = N (subtask 6), nothing is skipped at all.`,
      ],
    },
    cubic: {
      title: "Full marks: the cubic DP",
      text: ({ best }: Times): string[] => [
        "Sort by B, with −1 as a huge number. Fix M. Let `dp[i][j]` be the least time to win all of the first i states, with j of them recruited. Start from `dp[0][0] = 0`, and infinity elsewhere.",
        "`dp[i][j] = min(dp[i-1][j] + A[i] / (M+1), dp[i-1][j-1] + B[i] / j)`",
        "Let `rest[i]` be the sum of the K − i smallest A after the first i states; it does not depend on M. The answer is the least `dp[i][M] + rest[i] / (M+1)` over all i ≤ K and all M from 0 to K − 1.",
        `That is O(K³) steps, and O(K²) memory if one table serves every M. For sample 4 it gives ${best} hours.`,
      ],
    },
    constant: {
      title: "Cubic, and still too slow?",
      text: ({ best }: Times): string[] => [
        "At K = 500 the DP takes some 60 million steps, so each must be only a few additions and comparisons. A `map`, a `sort`, a copied `vector` or a line of debugging output in it costs ten to a hundred times that.",
        `Work out once whatever does not depend on M, pass tables by reference, and reset only the part of a table that you use. The answer stays the same: here, ${best} hours.`,
      ],
    },
    printing: {
      title: "Right on paper, and still wrong?",
      text: ({ best, other }: Times): string[] => [
        `The error may be at most 0.01, and \`cout\` prints six significant digits. Here the time is ${best}…, and \`cout\` prints ${other}. No sample is large enough to show it.`,
        'Print with `cout << fixed << setprecision(10)` or `printf("%.10f")`. Divide as `double`, and do not fill a `double` table by `memset` with 0x3f, which gives 0.000477 and not infinity.',
      ],
    },
  },
};
