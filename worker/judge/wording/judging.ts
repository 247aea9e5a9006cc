import { counted, describeDifference } from "../../core/wording/english.ts";

/**
 * Each is said only when a model of the mistake predicts every run. Other code can give the same
 * answers, so each tells what the program does and what the task needs, and not what to type.
 */
const causes = {
  greedy:
    "The program's answers are those of the greedy plan, which recruits where B is smallest. A state with a small B can be worth more as a plain vote, if its A is small too, so both choices must be weighed for each state.",
  sortedBy: (key: string): string =>
    `The program acts as if it took the states in order of ${key}. Recruits must come in rising order of B.`,
  sortedDown:
    "The program acts as if it took the states in falling order of B. Recruits must come in rising order.",
  noneFirst:
    "The program acts as if it took the states whose B is -1 first, and always won them. In the order of B they belong last.",
  unsorted:
    "The program acts as if it took the states in input order. Recruits must come in rising order of B: if it has a sort, that does not reach the states that it then uses.",
  firstKByB:
    "The program acts as if only the first K states in order of B were there. The votes after the last recruit must be the cheapest among all the states left.",
  kCheapest:
    "The program acts as if only the K states with the smallest A were there. A state with a larger A can be worth recruiting.",
  everyVote: "The program's answers are the time to win all N votes. Only K are needed.",
  bAfterA:
    "The program's answers charge A + B hours for a collaborator. B counts from the start of the speech, and so includes the vote.",
  countedTwice:
    "The program's answers take the smallest B and the smallest A apart, so a state can be counted twice: as a recruit and as a plain vote.",
  neverRecruits:
    "The program's answers are those of a candidate who never recruits. The best plan can have any count from 0 to K − 1.",
  alwaysRecruits:
    "The program's answers miss the plan with no collaborator. The best plan can have any count from 0 to K − 1.",
  largestTeam:
    "The program's answers are those of recruiting as many collaborators as can be had. The best plan can have any count from 0 to K − 1.",
  teamUpTo: (most: string): string =>
    `The program's answers are the best with at most ${most} ${most === "1" ? "collaborator" : "collaborators"}. The best plan can have any count from 0 to K − 1.`,
  lastOfferMissed:
    "The program's answers miss the plan that recruits every collaborator on offer. The best plan can have any count from 0 to K − 1.",
  minusOne: "The program uses a B of -1 as a time, and so recruits where there is no collaborator.",
  standIn: (hours: number): string =>
    `The program acts as if a B of -1 were ${hours}, which is small enough to be worth paying. It must count as never, or as a huge number such as 1e9.`,
  infinity: (hours: number): string =>
    `The program acts as if its "infinity" were ${hours}, which is too small: the answer can reach 500000.`,
  memset: (value: string): string =>
    `The program acts as if its "infinity" were ${value}, which is what memset with 0x3f makes of a floating-point number. The answer can reach 500000.`,
  unfilled:
    "The program acts as if its table held 0, or nearly, where it needs infinity. That happens where it is never filled, or only in part, or where memset with 0x3f fills doubles.",
  integerDivision:
    "The program drops the fraction when it shares hours among the speakers, as integer division or an integer variable does.",
  sixDigits:
    "The program finds the right time but prints six significant digits, as cout and %g do by default. The error may be at most 0.01, so it needs fixed decimals.",
  fewDigits: (digits: number): string =>
    `The program finds the right time but prints only ${digits} significant digits. The error may be at most 0.01, so it needs fixed decimals.`,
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
    `Wrong answer: expected ${expected}; the output is ${describeDifference(difference)}.`,
  formatError: (hint: string): string => `Format error. ${hint}`,
  crash: (end: string): string => `Crash: ${end}.`,
  tooSlow: (limit: number, seconds: string): string =>
    `Time-out: still running after ${limit} s. It took ${seconds} s, so a faster machine may pass it.`,
  farTooSlow: (limit: number, waited: number): string =>
    `Time-out: still running after ${limit} s, and after ${waited} s too.`,
  memory: (limit: string): string => `Over the memory limit of ${limit}.`,
  flood: (kibibytes: number): string => `Flood of output: more than ${kibibytes} KiB.`,
  notCompiled: "The program does not compile.",
  staticMemory: "The program's static arrays alone are over the memory limit.",
  unsteady: (one: string, other: string): string =>
    `The program is unsteady: this one input gave different outputs, ${one} and then ${other}. Look for a variable with no value, a read out of bounds, or the use of random numbers or the clock.`,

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
