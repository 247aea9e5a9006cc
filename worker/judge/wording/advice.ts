import { listed } from "../../core/wording/english.ts";

/** What the advice says, to a reader of fifteen. */
export const adviceWords = {
  /** Each kind of advice in a few words, for a row of a class's list. */
  titles: {
    "old-compiler": "our compiler is too old for it",
    "stand-in": "it needs a library that is not here",
    fix: "a small change mends it",
    "partial-fix": "a small change wins more points",
    "compile-error": "it does not compile",
    pasted: "other text was pasted with it",
    "visual-studio": "it is written for Visual Studio",
    "wrong-language": "it is C++ in a .c file",
    "never-defined": "a function has no body",
    header: "a header is missing",
    "name-taken": "a name clashes with the library's",
    "no-main": "it has no main function",
    character: "it has a stray character",
    encoding: "the file's encoding gets in the way",
    greedy: "it recruits greedily",
    "sort-key": "the states are in the wrong order",
    "first-k-by-b": "it uses only the first K states",
    "k-cheapest": "it uses only the K cheapest states",
    "collaborator-count": "it misses some team sizes",
    "early-vote": "it pays for votes too early",
    "split-team": "its speakers split up",
    "minus-one": "it takes a B of -1 as a time",
    "small-stand-in": "its stand-in for -1 is too small",
    "small-infinity": "its infinity is too small",
    memset: "it uses memset on floating-point numbers",
    "integer-division": "it drops fractions",
    "six-digits": "it prints too few digits",
    "few-digits": "it prints too few digits",
    "whole-number": "it prints a whole number",
    "every-vote": "it wins all N votes",
    "b-after-a": "it pays A + B for a collaborator",
    "counted-twice": "it counts a state twice",
    freopen: "it uses named files, as freopen does",
    "test-count": "it reads a number of tests",
    subsets: "it tries every subset",
    outgrown: "a table is too small",
    "mixed-streams": "it mixes cin and scanf",
    prompt: "it prints words",
    "yen-sign": "a yen sign stands for a backslash",
    format: "a format does not fit its value",
    comment: "a comment swallows a line",
    "no-return": "a function lacks its return",
    "no-value": "a variable has no starting value",
    "undefined-behaviour": "it has undefined behaviour",
    endless: "it seems never to end",
    "too-many-steps": "its method takes too many steps",
    "costly-step": "each step is too slow",
    "plain-python": "plain Python is too slow",
    "too-slow": "it is too slow",
    memory: "it needs too much memory",
    partial: "it is right only for small N",
    crash: "it crashes",
    unsteady: "its output changes from run to run",
    output: "its output is not one number",
    checkpoint: "it fails a checkpoint",
    "broken-rule": "its answer breaks a rule of the task",
    "worse-plan": "its plan is allowed, but is not the best",
    unknown: "a wrong answer; the cause is unknown",
  },
  asSentence: (title: string): string =>
    `${title.replace(/^it /, "your program ").replace(/^its /, "your program's ")}.`.replace(
      /^./,
      (first) => first.toUpperCase(),
    ),
  both: (reason: string, fix: string): string => `${reason}; ${fix}`,
  onLine: (line: number, sentence: string): string => `Line ${line}: ${sentence}`,
  failsSamples: (samples: number[]): string =>
    `It fails ${samples[1] ? "samples" : "sample"} ${listed(samples)}.`,
  passesSamples: "It passes all five samples.",

  /** What to write next, by the lesson that teaches it. */
  methods: {
    order:
      "A simple method is to recruit the smallest B first and then win the cheapest votes left, once for every team size.",
    subsets:
      "For N up to 20, you can try every set of states to recruit in, and keep the best time.",
    choosing:
      "The next method is a DP: sort by B, fix the number of collaborators, and count the recruits and the plain votes so far.",
    factor:
      "The next method is a DP that counts only the recruits, and takes N^3 steps: in order of B, no state before the last recruit is skipped.",
  },
  wins: (subtasks: number[], points: number): string =>
    `In C++, that wins ${subtasks[1] ? "subtasks" : "subtask"} ${listed(subtasks)}, for ${points} more points.`,
  onlyFirst: (won: number): string =>
    `it wins ${won === 1 ? "subtask 1" : "subtasks 1 and 2"}, and no more`,
  beyondFirst: [
    "In the other subtasks, a state can give a collaborator, who makes every later speech quicker.",
    "In the other subtasks, B can be larger than A. A collaborator then costs B hours, and A hours win only the vote.",
  ],

  /** For each way in which a legal plan falls short: what is true of the task, and what to do. */
  choices: {
    "dearer-vote": {
      rule: "The plain votes should be the cheapest that are left, in whichever states they lie.",
      help: "After recruiting, sort the other states by A, and take the smallest.",
    },
    "early-vote": {
      rule: "A plain vote is quicker if it waits until the whole team is there.",
      help: "Recruit first, and win the plain votes last.",
    },
    "recruit-order": {
      rule: "The states may be visited in any order, and it is quickest to recruit the smallest B first.",
      help: "Sort the states by B before you choose among them.",
    },
    "team-size": {
      rule: "The best number of collaborators differs from input to input, and no simple rule tells it.",
      help: "Try every team size, from 0 to K − 1 collaborators, and keep the best time.",
    },
    "other-recruit": {
      rule: "Where to recruit depends on all the other states, and no simple rule tells it.",
      help: "If your program is meant to compare all plans, find out why it misses the best one here.",
    },
  },
  /** What to do about each confirmed cause. */
  helps: {
    greedy: "No simple rule picks the right recruits, so let your program compare the choices.",
    "sort-key":
      "Print the states in the order in which your program takes them. If you sort them by B, check that nothing changes that order later.",
    "first-k-by-b":
      "Find out which states your program looks at for its last votes. The cheapest may lie anywhere in the list.",
    "k-cheapest": "Find out whether your program can recruit in a state with a large A.",
    "collaborator-count":
      "Try every team size, from 0 to K − 1 collaborators, and keep the best time. If you do, print the time that you find for each size.",
    "early-vote":
      "Check what each plain vote is divided by. It should be the size of the final team, so that size must be chosen first.",
    "split-team":
      "Work the input below out by hand, with the whole team speaking in one state at a time.",
    "minus-one": "Follow a B of -1 through your program. It must never be paid as a time.",
    "small-stand-in":
      "Check the number that stands for -1. It must be too large for any plan to pay, such as 1e9.",
    "small-infinity":
      "Check the starting value of every entry that you minimise. It must be huge, such as 1e18.",
    memset: "Check how the table is filled. For floating-point numbers, that takes a loop or fill.",
    "integer-division":
      "Check each division, and the variable that keeps its result. Both must be of floating-point numbers.",
    "six-digits": "Print ten digits after the decimal point.",
    "few-digits": "Print ten digits after the decimal point.",
    "whole-number":
      "Check the variable that keeps the time, and how it is printed. Both must keep the decimals.",
    "every-vote": "Check where your program uses K. A plan may leave N − K states out.",
    "b-after-a": "Check what a recruit costs in your program. It should be B alone.",
    "counted-twice": "Check whether a state where you recruit can also be taken as a plain vote.",
    freopen: "Read from standard input, and write to standard output.",
    "test-count": "Solve one test, and do not read a number of tests.",
  },
  crashes: {
    exit: "A program must end with exit code 0.",
    "bad-access": "Print each index there, and compare it with the size of its array.",
    "zero-divisor": "Find out when the divisor is 0, and handle that case first.",
    abort: "Run it on the failing input, and read what it prints as it stops.",
    exception: "Run it on the failing input, and print the values that are used there.",
    stack: "Check that every recursion has a case where it stops.",
    other: "Run it on the failing input, and print how far it gets.",
  },
  pythonDepth:
    "Check that the recursion has a case where it stops. If it has, raise Python's limit with sys.setrecursionlimit.",
  happensOn: (line: number): string => `It happens on line ${line}.`,

  rightUpTo: (n: number): string => `The program is right up to N = ${n}.`,
  failsFrom: (n: number): string => `It fails on an input with N = ${n}.`,
  slowAt: (n: number): string => `It is too slow for N = ${n}.`,
  pastSubtask: (n: number): string =>
    `If you meant it to go past N = ${n}, look for a limit of ${n} in your code.`,
  checkSizes:
    "Check whatever grows with N: the sizes of arrays, the largest sums, and the number that stands for infinity.",
  outgrown: (name: string, line: number, size: number, n: number): string =>
    `With N = ${n} it steps outside the table ${name}, which line ${line} declares with a size of ${size}.`,
  largerIsSlow: "A larger table would not be enough, as the program would then be too slow.",
  enlarge: "Make room for N = 500, with a few entries to spare.",
  exponential: "Each further state multiplies its time.",
  tooManySteps: (exponent: number | null, n: number): string =>
    exponent
      ? `Its number of steps grows about as N^${exponent}, which is too many for N = ${n}.`
      : `It would take billions of steps for N = ${n}.`,
  fewSteps: (n: number): string =>
    `It takes few enough steps for N = ${n}, but each step is too slow.`,
  lookups: (name: string): string => `Much of the time goes to looking things up in ${name}.`,
  useArray: "Use a plain array in the place of that map or set. It is many times faster.",
  lighten:
    "Move work out of the innermost loop, so that a step is only a few additions and comparisons.",
  countSteps:
    "Work out how many steps your loops take for that N, and look for work that is done again and again.",
  countStepsOr:
    "Work out how many steps your loops take for that N. If they are billions, you need another method.",
  printing: "It prints to standard error as it works, and printing takes time.",
  stopPrinting: "Take out the debugging output, and judge the program again.",
  fasterPython: "Run it with PyPy, or let NumPy do the innermost loop on a whole row at once.",
  keepLess:
    "Find out what the next step really needs. If that is only a part of the table, keep that part alone, and use it again.",
  oversize: (size: number): string =>
    `One of its sizes is ${size.toLocaleString("en")}, and N is at most 500.`,
  shrink: "If that size counts states, votes or collaborators, about 505 is enough.",
  layout:
    "The input has N alone on its first line, K alone on the second, and then A and B on a line for each state.",
  target: (subtask: number): string =>
    `On every input that we tried outside subtask ${subtask}, the program's output was the same. So we looked inside that subtask.`,
  baseCase: "Check that every call comes closer to a case where the recursion stops.",
  loopEnd: "Check that every way through a loop changes what its condition tests.",

  noPlan: "Your program prints a time that no plan takes.",
  input: (sample?: number): string => (sample ? `sample ${sample}` : "the input below"),
  prints: (input: string, output: string, right: string): string =>
    `On ${input}, it prints ${output}, and the right answer is ${right}.`,
  traceSum:
    "Print each speech that your program pays for, with its hours and its speakers. Compare them with the best plan's.",
  unknown: (n: number): string => `The answer is wrong for N = ${n}, and we cannot tell why.`,
  workByHand:
    "Work that input out by hand. Then print what your program computes, and find the first value that differs.",
};
