// What every probe stands on: a way to speak, and loops that count their turns.

import { type CompiledBuild, jobOf } from "../cpp/build.ts";
import { spliced } from "../cpp/text.ts";
import { isLive, tokensOf } from "../cpp/tokens.ts";
import type { CompileJob } from "../cpp/toolchain.ts";
import { HARNESS } from "./probes/index.ts";

/** A probe speaks on standard output, which every toolchain gives back, between two of these. */
const MARK = "\x1d";

/** A probe's C++, made ready to stand before a program, which may include itself. */
export function harnessOf(probe: string, constants: Record<string, number> = {}): string {
  const defined = Object.entries(constants).map(
    ([name, value]) => `#define ELECTION_${name} ${value}\n`,
  );
  return `#ifndef ELECTION_FOR\n${defined.join("")}${HARNESS}${probe}#endif`;
}

/** The job that builds a text as the program was built, with a probe's harness above it. */
export function probedJob({ made }: CompiledBuild, harness: string, text: string): CompileJob {
  const job = jobOf(text, made.recipe, "c++");
  return {
    ...job,
    text: `${harness}\n${apartFrom(harness, job.text)}`,
    flags: [...job.flags, "-w"],
  };
}

/** A probe links to the C library by name, and would get a variable of the program's that has that name. */
function apartFrom(harness: string, text: string): string {
  const linked = harness.match(/(?<=ELECTION_C\()\w+/g)?.filter((name) => name !== "name") ?? [];
  const tokens = tokensOf(text).filter(isLive);
  const uses = tokens.flatMap((token, at) =>
    token.kind === "word" && linked.includes(token.text)
      ? [{ token, isCall: tokens[at + 1]?.text === "(" }]
      : [],
  );
  const called = uses.filter(({ isCall }) => isCall).map(({ token }) => token.text);
  const variables = uses.map(({ token }) => token).filter(({ text }) => !called.includes(text));
  return spliced(
    text,
    variables.map((token) => ({ ...token, text: `${token.text}__own` })),
  );
}

/** What a probe said: a letter for what it is, and two numbers. */
export type Word = [name: string, first: number, second: number];

export const wordText = ([name, first, second]: Word): string =>
  `${MARK}${name}${first} ${second}${MARK}`;

/** Parts an output into what the probe said and what the program did. */
export function wordsIn(output: string): { words: Word[]; rest: string } {
  const pattern = new RegExp(`${MARK}(\\w)(\\d+) (\\d+)${MARK}`, "g");
  const words = [...output.matchAll(pattern)].map(
    ([, name, x, y]): Word => [name, Number(x), Number(y)],
  );
  return { words, rest: output.replace(pattern, "") };
}

/** Makes every loop call the probe's `step` at each turn, those in macros too. */
export function withSteps(text: string): string {
  const live = tokensOf(text).filter(isLive);
  const loops = live.filter(({ text }, index) => {
    const [open, first, second] = live.slice(index + 1, index + 4);
    const declares = first?.kind === "word" && second?.kind === "word";
    return open?.text === "(" && (text === "for" || (text === "while" && !declares));
  });
  return spliced(
    text,
    loops.map((token) => ({ ...token, text: `ELECTION_${token.text.toUpperCase()}` })),
  );
}
