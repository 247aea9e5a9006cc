import { counted, describeDifference } from "../../core/wording/english.ts";

const ANY_COUNT = "The best plan may use anywhere from 0 to K − 1 collaborators.";

/**
 * Each is said only when a model of the mistake predicts every run. Other code can give the same
 * answers, so each tells what the program does and what the task needs, and not what to type.
 */
const causes = {
  greedy:
    "The program acts as if it always recruited where B is smallest. That greedy choice can be wrong: a state with a small B may be worth more as a plain vote, if its A is small too.",
  sortedBy: (key: string): string =>
    `The program acts as if it took the states in order of ${key}. Recruits must come in rising order of B.`,
  sortedDown:
    "The program acts as if it took the states in falling order of B. Recruits must come in rising order.",
  noneFirst:
    "The program acts as if it took the states whose B is -1 first, and always won them. In the order of B they belong last.",
  unsorted:
    "The program acts as if it took the states in input order. Recruits must come in rising order of B. If you do sort, check that you use the sorted states afterwards.",
  firstKByB:
    "The program acts as if only the first K states in order of B were there. The votes after the last recruit must be the cheapest among all the states left.",
  kCheapest:
    "The program acts as if only the K states with the smallest A were there. A state with a larger A can be worth recruiting.",
  everyVote: "The program works out the time to win all N votes, but only K are needed.",
  bAfterA:
    "The program acts as if it paid A + B hours for a collaborator. But B counts from the start of the speech, so it already includes the vote.",
  countedTwice:
    "The program acts as if it picked the smallest B and the smallest A separately. So one state can be counted twice: as a recruit and as a plain vote.",
  earlyVote:
    "The program acts as if a plain vote had to be won by the team of that moment. But a plain vote can wait until every collaborator has joined, and then it takes less time.",
  splitTeam:
    "The program acts as if each speaker went to a state of their own. But speakers can share one state, so nobody ever has to stand idle.",
  neverRecruits: `The program acts as if nobody could be recruited. ${ANY_COUNT}`,
  alwaysRecruits: `The program acts as if it had to recruit at least once. ${ANY_COUNT}`,
  largestTeam: `The program acts as if it had to recruit as many collaborators as it can. ${ANY_COUNT}`,
  teamUpTo: (most: string): string =>
    `The program acts as if it could have at most ${most} ${most === "1" ? "collaborator" : "collaborators"}. ${ANY_COUNT}`,
  lastOfferMissed: `The program acts as if it could never recruit every collaborator on offer. ${ANY_COUNT}`,
  minusOne: "The program uses a B of -1 as a time, and so recruits where there is no collaborator.",
  standIn: (hours: number): string =>
    `The program acts as if a B of -1 were ${hours}, and so it sometimes recruits where there is no collaborator.`,
  infinity: (hours: number): string =>
    `The program acts as if its "infinity" were ${hours}, which is too small: the answer can reach 500000.`,
  memset: (value: string): string =>
    `The program acts as if its "infinity" were ${value}, which is what memset with 0x3f makes of a floating-point number. The answer can reach 500000.`,
  unfilled:
    "The program acts as if its table held about 0 where it needs infinity. Either a part of the table is never filled, or it is filled with tiny numbers.",
  integerDivision:
    "The program drops the fraction when it shares hours among the speakers, as integer division or an integer variable does.",
  sixDigits:
    "The program finds the right time but prints only six significant digits. The error may be at most 0.01.",
  fewDigits: (digits: number): string =>
    `The program finds the right time but prints only ${digits} significant digits. The error may be at most 0.01.`,
  oneDecimal:
    "The program finds the right time but prints one decimal. The error may be at most 0.01, so it needs more.",
  wholeNumber:
    "The program finds the right time but cuts it to a whole number. The error may be at most 0.01.",
  freopen:
    "The program reads or writes a named file, as a leftover freopen does. The judge uses standard input and output alone.",
  testCount:
    "The program reads a number of tests first: it passes the samples once they start with a 1. The input has no such number, and starts with N.",
};

/** What a report says of a program. */
export const judgeWords = {
  joined: (sentences: string[]): string => sentences.filter(Boolean).join(" "),
  estimate: "This is an estimate: the cases are ours, not the contest's.",

  wrongAnswer: (expected: string, difference: string): string =>
    `The right answer is ${expected}, and the output is ${describeDifference(difference)}.`,
  formatError: (hint: string): string => `The output cannot be read as the answer. ${hint}`,
  crash: (end: string): string => `The program crashes: ${end}.`,
  /** How it crashed. The term is the system's own name or number for that. */
  ends: {
    exit: (code: string): string => `it ends with exit code ${code}`,
    "bad-access": (): string => "it reads or writes memory that is not its own",
    "zero-divisor": (): string => "it divides a whole number by 0",
    abort: (): string => "a check fails and stops it",
    exception: (name: string): string => `nothing catches the exception ${name}`.trimEnd(),
    stack: (): string => "its recursion goes too deep",
    other: (): string => "the system stops it",
  },
  withTerm: (end: string, term: string): string => `${end} (${term})`,
  plainPython:
    "For N = 500, even the cubic method takes tens of millions of steps. Plain Python cannot take so many within the time limit.",
  tooSlow: (limit: number, seconds: string): string =>
    `The program takes ${seconds} s, and the limit is ${limit} s. On a faster machine it may pass.`,
  farTooSlow: (limit: number, waited: number): string =>
    `The limit is ${limit} s, and the program was still running after ${waited} s.`,
  memory: (limit: string): string => `The program needs more memory than the limit of ${limit}.`,
  flood: (kibibytes: number): string =>
    `The program prints more than ${kibibytes} KiB, or fills files with its output. It should print one number.`,
  notCompiled: "The program does not compile.",
  staticMemory: "The program's static arrays alone are over the memory limit.",
  unsteady: (one: string, other: string): string =>
    `The same input gave two different outputs, ${one} and then ${other}. Look for a variable with no starting value, an index outside its array, or the use of random numbers or the clock.`,

  causes,
  common: {
    "always-high": "The wrong answers are always too high.",
    "always-low": "The wrong answers are always too low.",
    rounding: "The errors are small enough to be rounding.",
    "same-output": "The output is the same whatever the input.",
    "every-case": "No case that was run passes.",
    "with-none": "It fails only with a B of -1 in the input.",
    "all-offer": "It fails only when no B is -1.",
    "one-vote": "It fails only when K = 1.",
    "every-vote": "It fails only when K = N.",
    "spare-states": "It fails only when K < N.",
  },
  onlyAbove: (n: number): string => `It fails only when N > ${n}.`,

  otherFailure: (verdict: string, n: number): string =>
    `It also fails in another way: ${verdict}, on an input of ${counted(n, "state")}.`,
  newerStandard:
    "The program needs C++23, and was compiled as that. A contest's compiler may be older, and there it would not compile.",
  largestPassed: (n: number): string => `The largest N that passed is ${n}.`,
  closeToLimit: (seconds: string, limit: number, n: number): string =>
    `A case with N = ${n} passed in ${seconds} s, close to the limit of ${limit} s. A slower machine may fail it.`,
  stretched: (usual: number, limit: number): string =>
    `This machine is slower than a contest's, so the time limit was stretched from ${usual} s to ${limit} s.`,
  atcoderLibrary:
    "The program includes the AtCoder Library. A contest's machine may lack it, and there the program would not compile.",
  oldCompiler:
    "This compiler is older than C++20, so it may refuse what a contest's takes. The site's judge page has a new one.",
  sanitizer:
    "A run-time check reported an error, though the answer was right. No points are taken for it, but a contest's judge may not forgive it.",
};
