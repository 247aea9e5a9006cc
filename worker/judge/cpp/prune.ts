// Contestants paste whole libraries. What `main` cannot reach is blanked, so that it costs nothing.
import { macrosIn } from "./macros.ts";
import { blanked, spliced } from "./text.ts";
import { isCode, partnerOf, spelled, type Token, tokensOf } from "./tokens.ts";

/** So many words and signs at the end are always kept: a function that is never called may be the slip. */
const SPARED = 2000;

/** A declaration or a definition outside all others. One with no name has an effect by itself. */
interface Item {
  tokens: Token[];
  name?: string;
}

function nameOf(head: Token[], isAlone: boolean): string | undefined {
  const text = spelled(head);
  if (!isAlone || /\boperator\b|^template < >/.test(text)) return undefined;
  const named =
    /^[^(=]*?(\w+) (?:< [^(]*> )?(?::: (?:~ )?\w+ )?\(|.*\b(?:struct|class) (\w+)(?: final| :.*)?$/;
  const [, callable, type] = named.exec(text.replace(/^template <[^(]*?> (?!>)/, "")) ?? [];
  return callable?.startsWith("__") ? undefined : (callable ?? type);
}

function itemsIn(code: Token[]): Item[] {
  const items: Item[] = [];
  for (let start = 0, at = 0; at < code.length; at++) {
    const { text } = code[at];
    if (text === "(") at = Math.max(at, partnerOf(code, at));
    if (!/^[;{}]$/.test(text)) continue;
    const head = code.slice(start, at);
    const isBody = text === "{" && !head.some((token) => token.text === "namespace");
    const end = isBody ? partnerOf(code, at) : at;
    if (end < 0) return [{ tokens: code }];
    // An object or a member's starting value may follow the braces.
    const isType = !head.some((token) => token.text === "(");
    const isAlone =
      isBody && (isType ? code[end + 1]?.text === ";" : !/^[,{(]$/.test(code[end + 1]?.text));
    items.push({ tokens: code.slice(start, end + 1), name: nameOf(head, isAlone) });
    [start, at] = [end + 1, end];
  }
  return items;
}

/** Every place stays where it was. What stands on one of `lines` is kept. */
export function pruned(text: string, lines: number[] = []): string {
  const tokens = tokensOf(text);
  const code = tokens.filter(isCode);
  if (code.length <= SPARED) return text;
  const macros = macrosIn(tokens, text);
  const items = itemsIn(code);
  const byName = new Map<string | undefined, Item[]>();
  for (const item of items) byName.set(item.name, [...(byName.get(item.name) ?? []), item]);
  const isWanted = ({ name = "main", tokens }: Item): boolean => {
    const [first, last] = [tokens[0], tokens[tokens.length - 1]];
    return (
      name === "main" ||
      macros.has(name) ||
      first.start >= code[code.length - SPARED].start ||
      lines.some((line) => first.line <= line && line <= last.line)
    );
  };

  const kept = new Set(items.filter(isWanted));
  // A set's iterator reaches what is added on the way.
  const named = new Set([...kept].flatMap((item) => item.tokens.map(({ text }) => text)));
  for (const name of named) {
    const reached = byName.get(name) ?? [];
    for (const item of reached) kept.add(item);
    for (const token of [
      ...reached.flatMap((item) => item.tokens),
      ...(macros.get(name)?.body ?? []),
    ])
      named.add(token.text);
  }
  const unreached = items.filter((item) => !kept.has(item)).flatMap((item) => item.tokens);
  return spliced(
    text,
    unreached.map((token) => ({ ...token, text: blanked(token.text) })),
  );
}
