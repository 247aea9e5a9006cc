import { seededRandom, shuffle } from "../../worker/core/cases/random.ts";
import { spliced } from "../../worker/judge/cpp/text.ts";
import { tokensOf } from "../../worker/judge/cpp/tokens.ts";
import { programOf } from "./syntax.ts";

/** What the library has a meaning for, and names that our probes once used. */
const KEPT =
  /^(?:main|int|endl|first|second|size|begin|end|min|max|count|next|prev|data|top|read|sort|fill|push|pop|empty|back|front|swap|time|rank|left|right)$/;
const NAMES = [
  ..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz",
  "step",
  "call",
  "chosen",
  "watch",
  "say",
  "region",
];

/** The program with new short names for its macros, types, functions and variables, and the same for any other text. */
export async function renamed(source, seed) {
  const { macros, variables } = await programOf(source);
  const types = [
    ...source.matchAll(/(?:struct|class|using) (\w+)\s*[{=]|typedef [^;]* (\w+);/g),
  ].map(([, one, other]) => one ?? other);
  const own = [
    ...new Set([...macros.keys(), ...types, ...variables.map(({ name }) => name)]),
  ].filter((name) => !KEPT.test(name) && !/^(?:operator|__)/.test(name));
  const words = new Set(tokensOf(source).map(({ text }) => text));
  const free = shuffle(
    NAMES.filter((name) => own.includes(name) || !words.has(name)),
    seededRandom(seed),
  );
  const names = new Map(own.map((name, index) => [name, free[index] ?? `z${index}`]));
  const rename = (text) =>
    spliced(
      text,
      tokensOf(text)
        .filter(
          ({ kind, text, directive = "define" }) =>
            kind === "word" && names.has(text) && directive === "define",
        )
        .map((token) => ({ ...token, text: names.get(token.text) })),
    );
  return { source: rename(source), rename };
}
