// A program's own macros, and its code as it is once they are unfolded.
import { directivesIn, isCode, partnerOf, spelled, type Token } from "./tokens.ts";

export interface Macro {
  name: string;
  /** Absent if it takes no arguments. */
  parameters?: string[];
  body: Token[];
  /** Whether it is the head of a loop, as `rep(i, n)` is. */
  isLoop: boolean;
  /** Whether a call declares its arguments, as `INT(n, k)` does. */
  isDeclaration: boolean;
}

const DECLARATION = /^(?!return|do|else|new)\w+(?: \w+)*(?: <.*>)? \w+ (?:[;(=]|$)/;
/** Macros that double each other can unfold to any length. */
const MOST_UNFOLDED = 200_000;
/** A chain of macros can be longer than the stack is deep. */
const DEEPEST = 100;

export function macrosIn(tokens: Token[], text: string): Map<string, Macro> {
  const macros = new Map<string, Macro>();
  for (const [hash, , name, ...rest] of directivesIn(tokens, text)) {
    if (hash.directive !== "define" || hash.isSkipped || !name) continue;
    const close = rest[0]?.text === "(" && rest[0].start === name.end ? partnerOf(rest, 0) : -1;
    const parameters =
      close < 0 ? undefined : rest.slice(1, close).filter(({ kind }) => kind === "word");
    const body = rest.slice(close + 1);
    macros.set(name.text, {
      name: name.text,
      parameters: parameters?.map(({ text }) => text),
      body,
      isLoop: /^(?:for|while) \(/.test(spelled(body)),
      isDeclaration: !!parameters && DECLARATION.test(spelled(body)),
    });
  }
  // One that picks among loop macros by its number of arguments is a loop too.
  for (const macro of [...macros.values(), ...macros.values()]) {
    const isEnded = /^do |[;}]$/.test(spelled(macro.body));
    macro.isLoop ||= !isEnded && macro.body.some(({ text }) => macros.get(text)?.isLoop);
  }
  return macros;
}

/** What stands between the commas of a list. */
export function itemsOf(list: Token[]): Token[][] {
  const items: Token[][] = [[]];
  let depth = 0;
  for (const token of list) {
    depth += Number(token.text === "(") - Number(token.text === ")");
    if (token.text === "," && depth === 0) items.push([]);
    else items[items.length - 1].push(token);
  }
  return items;
}

/** Each token has the line where its macro was used, and the place where it was written. */
export function unfolded(tokens: Token[], text: string): Token[] {
  const macros = macrosIn(tokens, text);
  let room = MOST_UNFOLDED;
  function unfold(list: Token[], open: string[]): Token[] {
    const done: Token[][] = [];
    for (let index = 0; index < list.length; index++) {
      const token = list[index];
      const macro =
        room > 0 && open.length < DEEPEST && !open.includes(token.text)
          ? macros.get(token.text)
          : undefined;
      const isCalled = macro?.parameters && list[index + 1]?.text === "(";
      const end = isCalled ? partnerOf(list, index + 1) : index;
      if (!macro || end < 0 || (macro.parameters && !isCalled)) {
        done.push([token]);
        continue;
      }
      const { name, body, parameters = [] } = macro;
      const values = itemsOf(unfold(list.slice(index + 2, end), open));
      const filled = body.flatMap((own) =>
        own.text === "__VA_ARGS__"
          ? values
              .slice(parameters.length)
              .flatMap((value, at) => (at ? [{ ...own, text: "," }, ...value] : value))
          : (values[parameters.indexOf(own.text)] ?? { ...own, line: token.line }),
      );
      room -= filled.length + 1;
      done.push(unfold(filled, [...open, name]));
      index = end;
    }
    return done.flat();
  }
  return unfold(tokens.filter(isCode), []);
}
