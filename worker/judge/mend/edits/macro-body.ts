import { type Editor, edit, put } from "../edit.ts";

const MEANT: Record<string, string[]> = {
  "<": ["<=", ">"],
  "<=": ["<"],
  ">": [">=", "<"],
  ">=": [">"],
};

/** Slips in the template itself. Each takes a build of its own, so only macros in use are tried. */
export const macroBody: Editor = {
  *propose(_, { macros, code, plainly }) {
    for (const { name, body, isLoop, parameters = [] } of macros.values()) {
      for (const [index, token] of code.some(({ text }) => text === name) ? body.entries() : []) {
        const [nearest, opposite] = /^[<>]=?$/.test(token.text) ? MEANT[token.text] : [];
        const promised = /m(?:in|ax)/i.exec(plainly(name))?.[0].toLowerCase();
        if (promised && /^m(?:in|ax)$/.test(token.text))
          yield edit("function", "common", put(token, promised));
        const isOddBound =
          token.text === "<=" && parameters.length === 2 && body.some(({ text }) => text === "0");
        if (isLoop && nearest)
          yield edit("bound", isOddBound ? "rare" : "remote", put(token, nearest));
        if (promised === "min" && opposite)
          yield edit("comparison", "remote", put(token, opposite));
        if (parameters.includes(token.text) && /^[*/]$/.test(body[index - 1]?.text))
          yield edit("parentheses", "rare", put(token, `(${token.text})`));
      }
    }
  },
};
