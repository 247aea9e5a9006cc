import { counted } from "../../core/wording/english.ts";

/** What is said of a fix. A kind names what to look at, and keeps the change to itself. */
export const fixWords = {
  kinds: {
    bound: "the loop's range",
    index: "the index",
    "off-by-one": "a value that is off by one",
    comparison: "the comparison",
    operator: "the operator",
    assignment: "the kind of assignment",
    parentheses: "the parentheses",
    variable: "which variable is used",
    field: "which field is used",
    function: "which function is called",
    order: "the order of two things",
    direction: "the direction",
    constant: "the constant",
    size: "the array's size",
    type: "the type",
    division: "the type of the division",
    format: "the format",
    "starting-value": "the starting value",
    "missing-statement": "what is missing there",
    "missing-condition": "a case that needs a test",
    "extra-statement": "what does not belong there",
    placement: "where the statement stands",
    unused: "a value that is never used there",
    return: "what the function returns",
    character: "the characters",
    syntax: "the punctuation",
    name: "the name",
  },
  place: (line: number, kind: string): string => `line ${line}, ${kind}`,
  found: (places: string[], changes: number, score: number, outOf: number): string =>
    `Look at ${places.join(", and at ")}; with ${changes === 1 ? "one change" : counted(changes, "change")} there, this program scores ${score}${outOf === 100 ? "" : ` of ${outOf}`}.`,

  none: "No small change that we tried mends the program.",
  notSought: (reason: string): string => `We could not look for a fix. ${reason}`,
  outOfTime: (seconds: number): string => `We stopped looking, as we may take only ${seconds} s.`,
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
