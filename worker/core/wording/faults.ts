import { counted } from "./english.ts";

/** The ways to name a value, or to say what it should have been. */
const values = {
  campaign: "the campaign",
  state: (state: number): string => `state ${state}`,
  ofState: (letter: string, state: number): string => `${letter} of state ${state}`,
  text: (quoted: string): string => `the text ${quoted}`,
  nothing: "nothing",
  list: "a list",
  emptyList: "an empty list",
  object: "an object",
  noKey: (key: string): string => `no key "${key}"`,
  end: "the end of the input",
  campaignShape: 'an object with "k" and "states"',
  stateShape: 'an object with "a" and "b"',
  statesShape: "a list of one state or more",
  upTo: (most: number | string): string => `a whole number from 1 to ${most}`,
  rangeOfB: (most: number): string => `-1 or a whole number from A to ${most}`,
};

/** What is said of each fault in an input. `name` is a value's name, and `found` comes quoted. */
export const faultWords = {
  values,
  mustBe: (name: string, expected: string, found: string): string =>
    `${name} must be ${expected}; found ${found}`,
  kAboveN: (k: number, n: number): string =>
    `K is more than N: ${k} votes cannot be won from ${counted(n, "state")}`,
  bBelowA: (name: string, a: number, b: number): string =>
    `${name} must be -1 or at least A, which is ${a}; found ${b}`,
  tooManyStates: (most: number, found: number): string =>
    `a campaign has at most ${most} states; found ${found}`,

  missing: (name: string): string => `${name} is missing`,
  tooLong: (name: string, found: string): string =>
    `${name} is too long to be a number; found ${found}`,
  invisibleGap: (name: string, found: string): string =>
    `${name} has an invisible character between its digits, so it may be one number or two; found ${found}`,
  thousands: (name: string, found: string): string =>
    `${name} seems to have a thousands separator; found ${found}. Write a whole number in digits alone`,
  notWhole: (name: string, found: string): string =>
    `${name} must be a whole number; found ${found}`,
  notDigits: (name: string, found: string): string =>
    `${name} must be a whole number in digits; found ${found}`,

  empty: "there is no input; expected N, K, then N pairs A B",
  notText: (format: string): string =>
    `this is a binary file (${format}); unpack it, or save its numbers as text or CSV`,
  notUnicode:
    "this line is not in UTF-8, so any numbers in it cannot be read; save the file as UTF-8, or remove the line",
  noInputField:
    'there is no input; expected a campaign as the body, or as "input" or "s" in the query or the form',
  inputsDiffer: "expected one campaign; found several inputs that do not give the same one",
  tooManyInputs: (most: number): string =>
    `there are more than ${most} inputs, beside or inside one another`,
  tooManyFields: (most: number): string => `there are more than ${most} fields`,
  linkTooLong: (most: number): string => `the link is longer than ${most} characters`,
  isPlan: "this is the table of a plan, not an input; it lacks the hours of the states",
  noHead:
    "N and K are missing; above the states, write the number of states, N, and the votes needed, K",
  noN: (found: string): string =>
    `expected N, the number of states, at the start of a line; found ${found}`,
  titleOrN: (found: string): string =>
    `${found} may be a title or may give N; write N and K as bare numbers, or remove the line`,
  wordJoinedToN: (found: string, n: number): string =>
    `${found} has a word joined to N, as a copy button's label can be; leave only ${n}`,
  outputBesideN: (found: string): string =>
    `${found} stands beside N, and looks like the expected output; remove it`,
  kNotAlone:
    "expected K alone on this line; found two values. If they are a state, N or K is missing above",
  blankA: (state: number): string => `A of state ${state} is blank`,
  blankB: (state: number): string => `B of state ${state} is blank. Write -1 for no collaborator`,
  notAPair: (found: number): string =>
    `a state is the pair A B; found ${found === 3 ? "three" : found} values`,
  endsBeforeK: (n: number): string => `N says ${counted(n, "state")}, but the input ends before K`,
  endsEarly: (n: number, state: number, isInside: boolean): string =>
    `N says ${counted(n, "state")}, but the input ends ${isInside ? "inside" : "before"} state ${state}`,
  goesOn: (n: number, found: string, isOutput: boolean): string =>
    `N says ${counted(n, "state")}, so ${found} is extra${isOutput ? ", and looks like the expected output" : ""}`,

  jsonSyntax: (cause: string, found: string): string => `not valid JSON (${cause}); found ${found}`,
  jsonTooLong: (most: number): string =>
    `the JSON is longer than a campaign can be: at most ${most} characters`,
  jsonTooFull: (most: number): string =>
    `the JSON holds more than a campaign can: at most ${most} states`,
  jsonTooDeep: "the JSON is nested deeper than a campaign can be",
  repeatedKey: (key: string): string => `the key ${key} is given twice`,
  unknownKey: (key: string, first: string, second: string): string =>
    `unknown key ${key}; the keys here are "${first}" and "${second}"`,

  damagedLink: "this share link is damaged: it was cut short or altered on its way",
  linkVersion: (version: string): string =>
    `this share link is of version ${version}, which is not known here`,
};
