// C and C++ as words and signs. That is enough for all but a fix, and works on what does not parse.
import { markSkipped } from "./conditions.ts";
import type { Token } from "./token.ts";

export type { Token };

const KINDS = ["comment", "string", "number", "word", "sign"] as const;
const TOKEN = new RegExp(
  [
    /\/\/(?:\\[ \t]*\n|[^\n])*|\/\*[\s\S]*?(?:\*\/|$)/,
    /R"(?<fence>[^\s()\\]{0,16})\([\s\S]*?(?:\)\k<fence>"|$)|"(?:\\[\s\S]|[^"\\\n])*"?|'(?:\\.|[^'\\\n]){1,12}'/,
    /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/,
    /[A-Za-z_$\p{L}][\w$\p{L}\p{M}]*/u,
    /\\\n|\n|<<=|>>=|\+\+|--|<<|>>|&&|\|\||->|::|[-+*/%&|^<>=!]=|[^ \t\v\f]/,
  ]
    .map(({ source }, index) => `(?<${KINDS[index]}>${source})`)
    .join("|"),
  "gu",
);

/** Every token, comments and the preprocessor's lines included. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  let isLineNew = true;
  let directive: string | undefined;
  for (const { 0: found, index: start, groups } of text.matchAll(TOKEN)) {
    const kind = KINDS.find((name) => groups?.[name] !== undefined) ?? "sign";
    if (found === "\n") [isLineNew, directive] = [true, undefined];
    else if (found !== "\\\n") {
      if (found === "#" && isLineNew)
        directive = /\w*/.exec(text.slice(start + 1, start + 80).trimStart())?.[0];
      isLineNew &&= kind === "comment";
      tokens.push({ kind, text: found, start, end: start + found.length, line, directive });
    }
    if (found.includes("\n")) line += found.split("\n").length - 1;
  }
  markSkipped(directivesIn(tokens, text), tokens);
  return tokens;
}

/** What the compiler proper reads, before macros are expanded. */
export const isCode = ({ kind, directive, isSkipped }: Token): boolean =>
  kind !== "comment" && directive === undefined && !isSkipped;

/** That, and the bodies of macros. */
export const isLive = (token: Token): boolean =>
  token.kind !== "comment" && !token.isSkipped && (token.directive ?? "define") === "define";

/** The preprocessor's lines, each as its tokens from the `#` on. */
export function directivesIn(tokens: Token[], text: string): Token[][] {
  const directives: Token[][] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.directive === undefined) continue;
    const gap = text.slice(tokens[index - 1]?.end, token.start);
    if (tokens[index - 1]?.directive === undefined || /(?<!\\)\n/.test(gap)) directives.push([]);
    if (token.kind !== "comment") directives.at(-1)?.push(token);
  }
  return directives;
}

export interface Include {
  name: string;
  isQuoted: boolean;
  start: number;
  end: number;
  line: number;
}

export function includesIn(tokens: Token[], text: string): Include[] {
  return directivesIn(tokens, text).flatMap(([hash, ...rest]) => {
    const { end } = rest.at(-1) ?? hash;
    const [, mark, name] = /^#\s*include\s*([<"])([^>"]+)/.exec(text.slice(hash.start, end)) ?? [];
    const { start, line, isSkipped } = hash;
    return name && !isSkipped ? [{ name, isQuoted: mark === '"', start, end, line }] : [];
  });
}

const PAIRS = ["()", "[]", "{}"];

/** The index of the bracket that pairs with the one at `index`, or -1. */
export function partnerOf(tokens: Token[], index: number): number {
  const own = tokens[index]?.text;
  const pair = PAIRS.find((both) => own?.length === 1 && both.includes(own));
  if (!pair) return -1;
  const [step, other] = pair[0] === own ? [1, pair[1]] : [-1, pair[0]];
  for (let at = index, depth = 0; tokens[at]; at += step) {
    if (tokens[at].text === own) depth++;
    if (tokens[at].text === other && --depth === 0) return at;
  }
  return -1;
}

/** The indices of the opening braces around a token, the innermost first. */
export function blocksAround(tokens: Token[], index: number): number[] {
  const blocks: number[] = [];
  for (let at = index - 1, depth = 0; at >= 0; at--) {
    if (tokens[at].text === "}") depth++;
    if (tokens[at].text !== "{") continue;
    if (depth > 0) depth--;
    else blocks.push(at);
  }
  return blocks;
}

/** The tokens of a statement that come before `index`. */
export function headOf(tokens: Token[], index: number): Token[] {
  let start = index;
  while (start > 0 && !/^[;{}]$/.test(tokens[start - 1].text)) {
    const open = tokens[start - 1].text === ")" ? partnerOf(tokens, start - 1) : -1;
    start = open < 0 ? start - 1 : open;
  }
  return tokens.slice(start, index);
}

/** Tokens with one space between each two, for a pattern to match. */
export const spelled = (tokens: Token[]): string => tokens.map(({ text }) => text).join(" ");
