import { describeDifference } from "./english.ts";

/** Each is said only when a model of the mistake predicts every run. */
const causes = {
  greedy:
    "The program follows the greedy plan, which recruits where B is smallest. A state with a small B can be worth more as a plain vote, if its A is small too. Choose the recruits by dynamic programming.",
  sortedBy: (key: string): string =>
    `The program takes the states in order of ${key}. Recruits must come in rising order of B, so sort by B.`,
  sortedDown:
    "The program takes the states in falling order of B. Recruits must come in rising order.",
  noneFirst:
    "The program's sort puts the states whose B is -1 first, where it always wins them. They belong last: replace -1 with a huge number before sorting.",
  unsorted: "The program takes the states in input order. Sort them by B first.",
  firstKByB:
    "The program uses only the first K states in order of B. The votes after the last recruit should be the cheapest among all the states left.",
  kCheapest:
    "The program uses only the K states with the smallest A. A state with a larger A can be worth recruiting.",
  everyVote: "The program wins all N votes. Only K are needed.",
  bAfterA:
    "The program charges A + B hours for a collaborator. B counts from the start of the speech, and so includes the vote.",
  countedTwice:
    "The program picks the smallest B and the smallest A apart, so a state can be counted twice: as a recruit and as a plain vote.",
  neverRecruits: "The program never recruits. Try every count of collaborators from 0 to K − 1.",
  alwaysRecruits:
    "The program never tries a plan with no collaborator. Try every count from 0 to K − 1.",
  largestTeam:
    "The program always recruits as many collaborators as it can. Try every count from 0 to K − 1.",
  teamUpTo: (most: string): string =>
    `The program tries at most ${most} collaborators, and the best plan can have more. Try every count from 0 to K − 1.`,
  lastOfferMissed:
    "The program stops one short of recruiting every collaborator on offer. Try every count from 0 to K − 1.",
  minusOne:
    "The program uses a B of -1 as a time, and so recruits where there is no collaborator. Replace -1 with a huge number, such as 1e9.",
  standIn: (hours: number): string =>
    `The program replaces a B of -1 with ${hours}, which is small enough to be worth paying. Use a huge number, such as 1e9.`,
  infinity: (hours: number): string =>
    `The program's "infinity" is ${hours}, which is too small: the answer can reach 500000. Use 1e9 or more.`,
  memset: (value: string): string =>
    `The program's "infinity" is ${value}, which is what memset with 0x3f makes of a floating-point number. Fill with 1e18 instead, by std::fill or a loop.`,
  unfilled:
    "The program's table holds 0, or nearly, where it needs infinity. Either it is never filled, or memset with 0x3f fills its doubles. Fill it with 1e18, by std::fill or a loop.",
  integerDivision:
    "The program loses fractions to integer division. Make the hours a double before dividing by the speakers.",
  sixDigits:
    "The program finds the right time but prints six significant digits, as cout and %g do by default. Print fixed decimals: cout << fixed << setprecision(10).",
  fewDigits: (digits: number): string =>
    `The program finds the right time but prints only ${digits} significant digits. Print fixed decimals: cout << fixed << setprecision(10).`,
  oneDecimal:
    "The program finds the right time but prints one decimal, which is too few digits. Print ten.",
  wholeNumber:
    "The program finds the right time but cuts it to a whole number. Keep it in a double, and print ten decimals.",
  freopen:
    "The program reads or writes a named file, as a leftover freopen does. The judge uses standard input and output: remove it, or put it under #ifndef ONLINE_JUDGE.",
};

/** What a report says of a program. */
export const judgeWords = {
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

  largestPassed: (n: number): string => `The largest N that passed is ${n}.`,
  closeToLimit: (seconds: string, limit: number, n: number): string =>
    `A case with N = ${n} passed in ${seconds} s, close to the limit of ${limit} s. A slower machine may fail it.`,
  sanitizer:
    "A run-time check reported an error, though the answer was right. No points are taken for it, but a contest's judge may not forgive it.",
};
