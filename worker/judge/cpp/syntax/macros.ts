// A parser knows nothing of macros, so those that change the grammar are put in disguise.
import { blanked, type Splice, spliced } from "../text.ts";
import { directivesIn, isCode, partnerOf, spelled, type Token } from "../tokens.ts";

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
const TYPE_ARGUMENT = /^(?:(?:int|long|unsigned|double|float|char|bool) *)+(?=,)/;
/** A statement with its semicolon, or a keyword such as `register`. */
const UNPARSED = /^$|[;}]$|^(?:(?:register|inline|static|const|constexpr) ?)+$/;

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

/** The text with nothing but code, and an `if` for each loop macro. Every place stays where it was. */
export function disguised(text: string, tokens: Token[], macros: Map<string, Macro>): string {
  const code = tokens.filter(isCode);
  const blank = ({ start, end }: Omit<Splice, "text">): Splice => ({
    start,
    end,
    text: blanked(text.slice(start, end)),
  });
  const masks = code.flatMap((token, index): Splice[] => {
    const macro = macros.get(token.text);
    if (!macro) return [];
    if (!macro.parameters && code[index + 1]?.text !== "(") {
      return macro.isLoop || UNPARSED.test(spelled(macro.body)) ? [blank(token)] : [];
    }
    if (macro.isDeclaration && code[index + 2]) {
      // A type cannot be an argument.
      const { start } = code[index + 2];
      const [type = ""] = TYPE_ARGUMENT.exec(text.slice(start, start + 40)) ?? [];
      return [{ start, end: start + type.length, text: "_".repeat(type.length) }];
    }
    return macro.isLoop && token.text.length > 1
      ? [{ ...token, text: "if".padEnd(token.text.length) }]
      : [];
  });
  const masked = spliced(text, [...tokens.filter((token) => !isCode(token)).map(blank), ...masks]);

  // A name of one letter has no room for an `if`, so its whole head goes.
  const heads = code.flatMap((token, index) => {
    const isShort = token.text.length === 1 && macros.get(token.text)?.isLoop;
    const close = isShort && code[index + 1]?.text === "(" && code[partnerOf(code, index + 1)];
    return close ? [{ start: token.start, end: close.end }] : [];
  });
  return heads
    .reduce((result, head) => spliced(result, [blank(head)]), masked)
    .replaceAll("\\\n", " \n");
}
