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
    encoding: "the file's encoding",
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
    memset: "memset on floating-point numbers",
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
    "undefined-behaviour": "undefined behaviour",
    endless: "it never ends",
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
    "broken-rule": "its plan breaks a rule",
    "worse-plan": "its plan is not the best",
    unknown: "a wrong answer; the cause is unknown",
  },
  /** What to do about each confirmed cause. */
  helps: {
    greedy:
      "Work through the input below by hand, once with your choice of recruits and once with another.",
    "sort-key":
      "Print the states in the order in which your program takes them. If you sort them by B, check that nothing changes that order later.",
    "first-k-by-b":
      "Find out which states your program looks at for its last votes. The cheapest may lie anywhere in the list.",
    "k-cheapest": "Find out whether your program can recruit in a state with a large A.",
    "collaborator-count":
      "On the input below, print the time that your program finds for each number of collaborators, and compare it with what you get by hand.",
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

  nearlyRight: "The program is nearly right.",
  partlyMendable: "One part of the program can be mended, though that does not win every subtask.",

  rightUpTo: (n: number): string => `The program is right up to N = ${n}.`,
  failsFrom: (n: number): string => `It fails on an input with N = ${n}.`,
  slowAt: (n: number): string => `It is too slow for N = ${n}.`,
  newMethod: (n: number): string => `To go on to N = ${n}, you need a method with fewer steps.`,
  pastSubtask: (n: number): string =>
    `If you wrote it for N ≤ ${n}, the next subtask needs a faster method. If not, look for a limit of ${n} in your code.`,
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
  errorOn: (line: number): string => `Line ${line} does not compile.`,
  baseCase: "Check that every call comes closer to a case where the recursion stops.",
  loopEnd: "Check that every way through a loop changes what its condition tests.",

  breaksRule:
    "On the input below, the program's answer comes from a plan that the rules do not allow.",
  traceSum: "Follow that input through your program, and see how this sum comes about.",
  worsePlan: "On the input below, the program's plan is allowed, but a faster one exists.",
  comparePlans:
    "Find out what time your program gives the faster plan, or whether it tries that plan at all.",
  unknown: (n: number): string =>
    `The answer is wrong on an input with N = ${n}, and we cannot tell why.`,
  workByHand:
    "Work that input out by hand. Then print what your program computes, and find the first value that differs.",
};
