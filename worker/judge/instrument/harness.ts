// What every probe stands on: a way to speak, and loops that count their turns.

import { spliced } from "../cpp/text.ts";
import { isLive, tokensOf } from "../cpp/tokens.ts";

/** A probe speaks on standard output, which every toolchain gives back, between two of these. */
const MARK = "\x1d";

/** It includes no header, as their names could clash with the program's. */
const BASE = `#define ELECTION_TEXT(x) #x
#define ELECTION_LABEL(prefix, name) __asm__(ELECTION_TEXT(prefix) #name)
#define ELECTION_C(name) ELECTION_LABEL(__USER_LABEL_PREFIX__, name)
#define ELECTION_UNIX (__linux__ || __APPLE__)
namespace __election {
typedef __INTPTR_TYPE__ word;
word put(int, const void *, __SIZE_TYPE__) ELECTION_C(write);
void quit(int) ELECTION_C(_exit);
#if ELECTION_UNIX
int set_timer(int, const word *, word *) ELECTION_C(setitimer);
#endif
#if ELECTION_UNIX || _WIN32
void *on_signal(int, void (*)(int)) ELECTION_C(signal);
#endif
static void say(char name, unsigned long long first, unsigned long long second) {
  char text[48], *at = text + 48;
  *--at = 035;
  do *--at = '0' + second % 10; while (second /= 10);
  *--at = ' ';
  do *--at = '0' + first % 10; while (first /= 10);
  *--at = name, *--at = 035;
  put(1, at, text + 48 - at);
}
}
#if __GNUC__ >= 9 || __clang_major__ >= 9
#define ELECTION_STEP (!__builtin_is_constant_evaluated() && ::__election::step())
#else
#define ELECTION_STEP ::__election::step()
#endif
#define ELECTION_FOR(...) for (__VA_ARGS__) if (ELECTION_STEP) {} else
#define ELECTION_WHILE(...) while (ELECTION_STEP, (__VA_ARGS__))`;

/** A probe's own C++, made ready to stand before a program. A program may include itself. */
export const harnessOf = (code: string): string => `#ifndef ELECTION_FOR\n${BASE}\n${code}\n#endif`;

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
