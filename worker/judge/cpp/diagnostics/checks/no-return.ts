import { diagnosticWords as words } from "../../../wording/index.ts";
import { blocksAround, headOf, partnerOf, spelled, type Token } from "../../tokens.ts";
import type { Check } from "../check.ts";

/** The name of the function or lambda whose body a brace opens. */
function nameBefore(code: Token[], brace: number): string | undefined {
  const head = spelled(headOf(code, brace));
  if (/\] (?:\([^{]*\) )?(?:mutable )?(?:-> [^=]*)?$/.test(`${head} `)) {
    return /(\w+) = \[/.exec(head)?.[1] ?? "[](…)";
  }
  const [, name] = /^[^(]*?(operator (?:\( \)|[^(]+)|\w+) \(/.exec(head) ?? [];
  return name?.replaceAll(" ", "");
}

export const noReturn: Check = {
  code: "no-return",
  find: ({ complaints, code, tokens, finding }) =>
    complaints.flatMap(({ kind, places: [place] }) => {
      if (!place || kind !== "no-return") return [];
      const last = code.findLastIndex(({ line }) => line <= place.line);
      const isFunction = (brace: number): boolean => {
        const name = nameBefore(code, brace);
        return !!name && !/^(?:if|for|while|switch|main|rep\w*)$/i.test(name);
      };
      const closed = code.flatMap(({ text, line }, index) =>
        text === "}" && line === place.line ? partnerOf(code, index) : [],
      );
      const [brace, another] = closed.filter(isFunction);
      const open = brace ?? blocksAround(code, last).find(isFunction);
      if (open === undefined || another !== undefined) return [];

      const name = `${nameBefore(code, open)}`;
      const isUsed = !/^\w+$/.test(name) || tokens.filter(({ text }) => text === name).length > 1;
      const hasNone = !code
        .slice(open, partnerOf(code, open))
        .some(({ text }) => text === "return");
      // A right program may have a way to its end that no input takes.
      if (!isUsed || !(hasNone || finding)) return [];
      const say = hasNone ? words.noReturn : words.mayNotReturn;
      return [
        {
          line: place.line,
          name,
          message: say(name, headOf(code, open).at(-1)?.line ?? place.line),
        },
      ];
    }),
};
