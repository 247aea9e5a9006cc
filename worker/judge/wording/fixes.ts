import { counted } from "../../core/wording/english.ts";

const check =
  (what: string) =>
  (line: number): string =>
    `Check ${what} on line ${line}.`;

/** What is said of a fix. A kind names what to look at, and keeps the change to itself. */
export const fixWords = {
  kinds: {
    bound: check("where the loop starts and ends"),
    index: check("the index"),
    "off-by-one": (line: number): string => `A value on line ${line} is off by one.`,
    comparison: check("the comparison"),
    operator: check("the operator"),
    assignment: check("what the assignment does with the old value"),
    parentheses: check("the parentheses"),
    variable: check("which variable you use"),
    field: check("which member you use"),
    function: check("which function you call"),
    order: (line: number): string => `Two things on line ${line} are the wrong way round.`,
    direction: check("the direction"),
    constant: check("the constant"),
    size: check("the size"),
    type: check("the type"),
    division: (line: number): string => `A division on line ${line} drops its fraction.`,
    format: check("the format of what is read or printed"),
    "starting-value": check("the starting value"),
    "missing-statement": (line: number): string => `A statement is missing at line ${line}.`,
    "missing-condition": (line: number): string => `Line ${line} needs an if.`,
    "extra-statement": (line: number): string => `Something on line ${line} does not belong there.`,
    placement: (line: number): string => `The statement on line ${line} is in the wrong place.`,
    unused: (line: number): string =>
      `Line ${line} should use a value that you work out and never read.`,
    return: check("what the function returns"),
    character: check("the characters"),
    syntax: check("the punctuation"),
    name: check("the name"),
    pasted: (line: number): string => `Take out what is not your code, from line ${line} on.`,
  },
  /** For code that is missing: the thing that lacks it. */
  lacks: {
    memo: (name: string, line: number): string =>
      `The memo ${name} is not cleared before line ${line} uses it again.`,
    reset: (name: string, line: number): string =>
      `At line ${line}, ${name} needs to be given its starting value.`,
    sort: (name: string, line: number): string =>
      `At line ${line}, ${name} needs to be put in order.`,
    room: (name: string, line: number): string =>
      `At line ${line}, make the table ${name} just large enough for N = 100.`,
    seed: (name: string, line: number): string =>
      `At line ${line}, the table ${name} needs its first entry.`,
    update: (name: string, line: number): string =>
      `At line ${line}, ${name} needs to be brought up to date.`,
    again: (first: string, line: number): string =>
      `At line ${line}, the statement of line ${first} needs to be run again.`,
    call: (name: string, line: number): string =>
      `At line ${line}, the function ${name} needs to be called.`,
    minusOne: (name: string, line: number): string =>
      `At line ${line}, ${name} may be a B of -1. Check what the program does with it then.`,
    header: (name: string, line: number): string =>
      `At line ${line}, the header of ${name} needs to be included.`,
    namespace: (name: string, line: number): string =>
      `From line ${line} on, ${name} needs the namespace std.`,
  },
  scores: (changes: number, score: number, outOf: number): string =>
    `With ${changes === 1 ? "that one change" : counted(changes, "change")}, the program scores ${score} of ${outOf}.`,

  none: "No small change that we tried mends the program.",
  notSought: (reason: string): string => `We could not look for a fix. ${reason}`,
  outOfTime: (seconds: number): string => `We stopped looking, as we may take only ${seconds} s.`,
  outOfCompiles: (most: number): string =>
    `We stopped looking, as we may compile only ${most} times.`,
  outOfRoom:
    "We stopped looking, as each build of this program takes too much disk space. A large array with initial values does that.",
  slowDevice: "A compile took too long, so we stopped. This device may be busy: try again.",
  noParser: (reason: string): string =>
    `Our parser of C++ cannot start on this device (${reason}).`,
  noBetter: (reason: string): string => `We could not look for a better fix. ${reason}`,
  unreadable: "Our tools cannot work with this source. That is our fault, not yours.",
  tooLong: (most: number): string =>
    `The part of the program that runs is longer than ${most.toLocaleString("en")} words and signs.`,
  tooLarge: (kibibytes: number): string => `The source is larger than ${kibibytes} KiB.`,
  unsafe: (name: string): string =>
    `The program uses ${name}, so a changed copy of it could do harm.`,
  stages: {
    lines: "Looking for the lines…",
    listing: "Looking for a fix…",
    sifting: "Trying small changes…",
    proving: "Proving a fix…",
  },
};
