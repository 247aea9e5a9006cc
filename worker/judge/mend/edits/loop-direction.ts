import { headOfStatement, loopArguments, type Node } from "../../cpp/syntax/index.ts";
import { type Editor, edit, type Program, put } from "../edit.ts";

const HEAD =
  /^for\s*\(\s*((?:[\w]+\s+)*?)(\w+)\s*=\s*([^;]+?)\s*;\s*\2\s*([<>]=?)\s*([^;]+?)\s*;\s*(?:\2\s*(?:\+\+|--)|(?:\+\+|--)\s*\2)\s*\)$/;

function plus(text: string, amount: number): string {
  if (/^-?\d+$/.test(text)) return `${Number(text) + amount}`;
  const [, rest = text, sign = "+", digits = "0"] = /^(.*?)\s*([-+])\s*(\d+)$/.exec(text) ?? [];
  const sum = Number(sign + digits) + amount;
  return sum === 0 ? rest : `${rest} ${sum < 0 ? "-" : "+"} ${Math.abs(sum)}`;
}

/** The head of a loop as a plain `for`. */
function spelledOut(loop: Node, { macros, text }: Program): string {
  const values = loopArguments(loop);
  const { body, parameters } = macros.get(/^\w+/.exec(loop.text)?.[0] ?? "") ?? {};
  if (!values || !body?.[0] || parameters?.length !== values.length)
    return headOfStatement(loop).text;
  return text
    .slice(body[0].start, body.at(-1)?.end)
    .replace(/\((?:int|ll|long long)\)|\b(?:int|ll)(?=\()/g, "")
    .replace(
      /\((\w+)\)|\w+/g,
      (found, inner) => values[parameters.indexOf(inner ?? found)]?.text ?? found,
    );
}

/** A loop that runs backwards, or is written with the wrong macro. */
export const loopDirection: Editor = {
  at: ["for_statement", "if_statement"],
  *propose(loop, program) {
    const count = loopArguments(loop)?.length;
    const word = { start: loop.start, end: loop.start + loop.text.search(/\W/) };
    for (const { name, isLoop, parameters } of count ? program.macros.values() : []) {
      if (isLoop && [count, 0].includes(parameters?.length))
        yield edit("bound", "common", put(word, name));
    }
    const [, type, name, first, sign, limit] = HEAD.exec(spelledOut(loop, program)) ?? [];
    if (!name) return;
    const last = sign.endsWith("=") ? limit : plus(limit, sign === "<" ? -1 : 1);
    const [test, step] = sign[0] === "<" ? [">=", "--"] : ["<=", "++"];
    yield edit(
      "direction",
      "common",
      put(
        headOfStatement(loop),
        `for (${type}${name} = ${last}; ${name} ${test} ${first}; ${name}${step})`,
      ),
    );
  },
};
