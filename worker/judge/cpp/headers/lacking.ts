// Which standard names a program uses without a header that declares them under GCC.
import { headOf, includesIn, isLive, spelled, type Token, tokensOf } from "../tokens.ts";
import { BROUGHT, KNOWN_HEADERS } from "./brought.ts";

export interface Lack {
  header: string;
  /** Whether every version of GCC lacks it. */
  isSure: boolean;
}

const ROWS = new Map(
  BROUGHT.flatMap(([names, home, ...others]) => {
    const [always, sometimes] = others.map((list) => list.split(" "));
    return names.split(" ").map((name) => [name, { home, always, sometimes }] as const);
  }),
);

export const STANDARD_NAMES = [...ROWS.keys()];

/** Tells of any name whether this text lacks its header. With a header unknown to us, none does. */
export function lacksIn(text: string): (name: string) => Lack | undefined {
  const headers = includesIn(tokensOf(text), text).map(({ name }) => name);
  const isKnown = headers.every((name) => KNOWN_HEADERS.split(" ").includes(name));
  const hasAny = (others: string[]): boolean => others.some((name) => headers.includes(name));
  return (name) => {
    const row = isKnown && ROWS.get(name);
    return row && !hasAny(row.always)
      ? { header: row.home, isSure: !hasAny(row.sometimes) }
      : undefined;
  };
}

/** The words that may be uses of such names. Only a compiler can tell for sure. */
export function suspectsIn(text: string): (Token & Lack)[] {
  const lackOf = lacksIn(text);
  const tokens = tokensOf(text);
  const live = tokens.filter(isLive);
  const isOwn = (name: string): boolean =>
    tokens.some(
      (token) => token.text === name && /^(?:el)?if|^undef$/.test(`${token.directive}`),
    ) ||
    live.some(
      (token, index) =>
        token.text === name &&
        live[index - 1]?.kind === "word" &&
        !/^(?:return|else|do|const|static|typedef|inline|new)$/.test(live[index - 1].text) &&
        live[index - 2]?.text !== "define",
    );
  return live.flatMap((token, index) => {
    const lack = token.kind === "word" && lackOf(token.text);
    if (!lack) return [];
    const head = spelled(headOf(live, index));
    const isMember = /(?:\.|->|(?<!\bstd) ::)$/.test(head);
    // A class that is only announced can still be named there.
    const isOnlyNamed = /\b(?:using \w+ =|typedef|template)/.test(head);
    return isMember || isOnlyNamed || isOwn(token.text) ? [] : [{ ...token, ...lack }];
  });
}
