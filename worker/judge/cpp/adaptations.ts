// Changes that make a text mean here what it means on a contest's machine. Each keeps the lines.
import { type Splice, spliced } from "./text.ts";
import { includesIn, isLive, partnerOf, spelled, type Token, tokensOf } from "./tokens.ts";

/** A program says this on standard error, and then a line, as it reopens a standard stream. */
export const REOPENS = "\x1efreopen:";

const CONSOLE_COMMAND = /^"\s*(?:pause|cls|color \w+|chcp \d+)\s*(?:> *nul)?\s*"$/i;

interface Call {
  start: number;
  end: number;
  line: number;
  operands: Token[];
}

/** The calls of a library function, each with any `std::` before it. */
export function callsOf(name: string, live: Token[]): Call[] {
  return live.flatMap(({ text, line }, index) => {
    const close = text === name && live[index + 1]?.text === "(" ? partnerOf(live, index + 1) : -1;
    if (close < 0 || /^(?:\.|->)$/.test(live[index - 1]?.text)) return [];
    const prefix = live[index - 1]?.text !== "::" ? 0 : live[index - 2]?.text === "std" ? 2 : 1;
    const operands = live.slice(index + 2, close);
    return [{ start: live[index - prefix].start, end: live[close].end, line, operands }];
  });
}

/** On Linux `system("pause")` does nothing, and on Windows it would wait. */
export const consoleCommandsIn = (live: Token[]): Call[] =>
  callsOf("system", live).filter(({ operands }) => CONSOLE_COMMAND.test(spelled(operands)));

export const reopeningsIn = (live: Token[]): Call[] =>
  callsOf("freopen", live).filter(({ operands }) =>
    /^(?!"\/dev\/|NULL|nullptr).* std(?:in|out)$/.test(spelled(operands)),
  );

export function adapted(text: string): string {
  const tokens = tokensOf(text);
  const live = tokens.filter(isLive);
  const lineEndsIn = ({ start, end }: Call): string =>
    text.slice(start, end).match(/\\?\n/g)?.join("") ?? "";
  return spliced(text, [
    ...consoleCommandsIn(live).map((call) => ({ ...call, text: `(0)${lineEndsIn(call)}` })),
    ...reopeningsIn(live).flatMap(({ start, end, line }) => [
      { start, end: start, text: `(fputs("\\036freopen:${line}\\n", stderr), fflush(stderr), ` },
      { start: end, end, text: ")" },
    ]),
    // glibc takes %llf for %Lf.
    ...replacing(live, "string", /(?<=%[\d.*]*)ll(?=[fge])/g, "L"),
    ...includesIn(tokens, text)
      .filter(({ name }) => /^(?:windows|conio)\.h$/i.test(name))
      .map((include) => ({ ...include, text: `#error ${include.name}: No such file on Linux` })),
  ]);
}

/** Gives `long` its 64 bits where it has 32. */
export function withWideLong(text: string): string {
  const live = tokensOf(text).filter(isLive);
  const isLoneLong = ({ text }: Token, index: number): boolean =>
    text === "long" &&
    ![live[index - 1], live[index + 1]].some((next) => /^(?:long|double)$/.test(next?.text)) &&
    live[index - 1]?.text !== "define";
  return spliced(text, [
    ...live.filter(isLoneLong).map((token) => ({ ...token, text: "long long" })),
    ...replacing(live, "number", /^(0x[\da-f']+u?|[\d']+u?)l(u?)$/i, "$1LL$2"),
    ...replacing(live, "word", /^(U?)LONG_(MAX|MIN)$/, "$1LLONG_$2"),
    ...replacing(live, "word", /^__builtin_(?:popcount|clz|ctz)l$/, "$&l"),
    ...replacing(live, "string", /(?<=%\d*)l(?=[diu])/g, "ll"),
  ]);
}

/** `double` in the place of `long double`, if the program uses that. The task cannot tell them apart. */
export function withPlainDouble(text: string): string {
  const live = tokensOf(text).filter(isLive);
  const isDouble = (index: number): boolean => live[index]?.text === "double";
  const longs = [...live.keys()].filter(
    (index) => live[index].text === "long" && (isDouble(index - 1) || isDouble(index + 1)),
  );
  const isUsed = (index: number): boolean => {
    const [, before, after] =
      /(?:using (\w+) =|define (\w+)) long double$/.exec(
        spelled(live.slice(Math.max(0, index - 3), index + 2)),
      ) ?? [];
    const alias = before ?? after ?? (live[index - 1]?.text === "typedef" && live[index + 2]?.text);
    return !alias || live.filter(({ text }) => text === alias).length > 1;
  };
  if (!longs.some(isUsed)) return text;
  return spliced(text, [
    ...longs.map((index) => ({ ...live[index], text: "" })),
    ...replacing(live, "number", /^(?!0x)(.*[.e].*)l$/i, "$1"),
    ...replacing(live, "word", /^(fmin|fmax|fabs|sqrt|pow|floor|ceil|round|acos)l$/, "$1"),
    ...replacing(live, "word", /^L(DBL_\w+)$/, "$1"),
    ...replacing(live, "string", /(?<=%[\d.*]*)L(?=[fge])/g, "l"),
  ]);
}

function replacing(
  tokens: Token[],
  kind: Token["kind"],
  pattern: RegExp,
  replacement: string,
): Splice[] {
  return tokens.flatMap((token) => {
    const text = token.kind === kind ? token.text.replace(pattern, replacement) : token.text;
    return text === token.text ? [] : [{ ...token, text }];
  });
}
