import { type Editor, edit, put } from "../edit.ts";

const MEANT: Record<string, string[]> = {
  "<": ["<=", ">"],
  "<=": ["<"],
  ">": [">=", "<"],
  ">=": [">"],
  min: ["max"],
  max: ["min"],
  first: ["second"],
  second: ["first"],
};

/** Slips in the template itself. Each takes a build of its own, so only macros in use are tried. */
export const macroBody: Editor = function* ({ macros, code }) {
  for (const { name, body, isLoop, parameters = [] } of macros.values()) {
    if (!code.some(({ text }) => text === name)) continue;
    for (const [index, token] of body.entries()) {
      const others = MEANT[token.text] ?? [];
      const isAgainstName =
        (token.text === "max" && /min/i.test(name)) || (token.text === "min" && /max/i.test(name));
      if (isAgainstName) yield edit("function", 1.5, put(token, others[0]));
      const isOddBound =
        isLoop &&
        token.text === "<=" &&
        parameters.length === 2 &&
        body.some(({ text }) => text === "0");
      if (isLoop && /^[<>]=?$/.test(token.text))
        yield edit("bound", isOddBound ? 2.9 : 5, put(token, others[0]));
      if (/min/i.test(name) && /^[<>]$/.test(token.text))
        yield edit("comparison", 4.8, put(token, others[1]));
      const isBare = parameters.includes(token.text) && /^[*/]$/.test(body[index - 1]?.text);
      if (isBare) yield edit("parentheses", 3, put(token, `(${token.text})`));
    }
  }
};
