import { counted } from "../../core/wording/english.ts";

const RIGHT = "The program's answers are right so far, but";
const grouped = (number: number): string => number.toLocaleString("en");

/** What is said of a program that is too slow or too large, or never ends. */
export const bottleneckWords = {
  tooSlow: (isRight: boolean): string =>
    isRight ? `${RIGHT} it is too slow.` : "The program is too slow.",
  tooLarge: (isRight: boolean): string =>
    isRight ? `${RIGHT} it needs too much memory.` : "The program needs too much memory.",
  outOfStack: "The program crashes because its stack runs out.",
  endless: "The program seems never to end.",
  stillRunning: (n: number, seconds: number): string =>
    `It is still running after ${seconds} s, on an input of only ${counted(n, "state")}.`,
  slowAtAnySize: "The program is too slow even on a tiny input: its work does not shrink with N.",

  part: (percent: number, place: string): string =>
    `About ${percent}% of the time goes to ${place}.`,
  places: {
    loop: (line: number): string => `the loop at line ${line}`,
    recursion: (name: string, line: number): string => `the recursion ${name} at line ${line}`,
    statement: (call: string | undefined, line: number): string =>
      `the ${call ?? "statement"} at line ${line}`,
  },
  stuck: (line: number): string => `It never leaves the loop at line ${line}.`,
  neverReturns: (name: string, line: number): string =>
    `The recursion ${name} at line ${line} calls itself without end.`,
  tooDeep: (name: string, line: number, depth: number): string =>
    `The recursion ${name} at line ${line} is too deep: over ${grouped(depth - 1)} calls are open at once.`,
  array: (name: string, isLocal: boolean, line: number, megabytes: number, limit: number): string =>
    `The ${isLocal ? "local" : "static"} array ${name} at line ${line} takes ${grouped(megabytes)} MB, against a limit of ${grouped(limit)} MB.`,
  withOthers: (megabytes: number): string =>
    `With the other arrays, that makes ${grouped(megabytes)} MB.`,
  container: (
    name: string | undefined,
    line: number,
    growth: number,
    megabytes: number,
    limit: number,
  ): string =>
    `${name ? `The container ${name} at line ${line}` : `What line ${line} allocates`} grows${growth === line ? "" : `, at line ${growth},`} to ${grouped(megabytes)} MB or more, against a limit of ${grouped(limit)} MB.`,

  power: (exponent: number): string => `Its number of steps grows about as N^${exponent}.`,
  exponential: "Its time grows exponentially: each further state multiplies it.",
  noLines: (reason: string): string => `We could not look for the line. ${reason}`,
};
