import { spelled } from "../../source/tokens.ts";
import { atEach, bodyOf, type Editor, edit, put, standard, wide } from "../edit.ts";
import type { Program } from "../syntax/program.ts";
import { loopArguments } from "../syntax/scope.ts";
import { argumentsOf, baseOf, calleeOf, chainOf, type Node, part } from "../syntax/tree.ts";

const HEAD =
  /^for\s*\(\s*((?:[\w]+\s+)*?)(\w+)\s*=\s*([^;]+?)\s*;\s*\2\s*([<>]=?)\s*([^;]+?)\s*;\s*(?:\2\s*(?:\+\+|--)|(?:\+\+|--)\s*\2)\s*\)$/;

const HEAP = /^((?:std::)?priority_queue)\s*<\s*([\w :]+(?:<[^<>]*>)?)\s*(,.*)?>$/;

function plus(text: string, amount: number): string {
  if (/^-?\d+$/.test(text)) return `${Number(text) + amount}`;
  const [, rest = text, sign = "+", digits = "0"] = /^(.*?)\s*([-+])\s*(\d+)$/.exec(text) ?? [];
  const sum = Number(sign + digits) + amount;
  return sum === 0 ? rest : `${rest} ${sum < 0 ? "-" : "+"} ${Math.abs(sum)}`;
}

/** The head of a loop as a plain `for`. */
function spelledOut(loop: Node, head: string, { macros, text }: Program): string {
  const values = loopArguments(loop);
  const macro = macros.get(/^\w+/.exec(head)?.[0] ?? "");
  if (!values || !macro?.body[0] || macro.parameters?.length !== values.length) return head;
  return text
    .slice(macro.body[0].start, macro.body.at(-1)?.end)
    .replace(/\((?:int|ll|long long)\)|\b(?:int|ll)(?=\()/g, "")
    .replace(
      /\((\w+)\)|\w+/g,
      (found, inner) => values[macro.parameters?.indexOf(inner ?? found) ?? -1]?.text ?? found,
    );
}

export const loopDirection = atEach("for_statement if_statement", function* (loop, program) {
  const end = program.text.lastIndexOf(")", (bodyOf(loop)?.start ?? 0) - 1) + 1;
  const head = program.text.slice(loop.start, end);
  const [, type, name, first, sign, limit] = HEAD.exec(spelledOut(loop, head, program)) ?? [];
  if (!name) return;
  const last = sign.endsWith("=") ? limit : plus(limit, sign === "<" ? -1 : 1);
  const [test, step] = sign[0] === "<" ? [">=", "--"] : ["<=", "++"];
  const reversed = `for (${type}${name} = ${last}; ${name} ${test} ${first}; ${name}${step})`;
  yield edit("direction", 2.4, put({ start: loop.start, end }, reversed));
});

export const sortDirection = atEach("call_expression", function* (node, program) {
  if (!/^(?:stable_)?sort$/.test(`${calleeOf(node)?.text}`)) return;
  const values = argumentsOf(node);
  const last = values[values.length - 1];
  if (!last) return;
  const turned = node.text.replace(/\b(r?)(begin|end|all)(?=\s*\()/g, (_, isReversed, name) =>
    isReversed ? name : `r${name}`,
  );
  const isKnown = !/\brall\b/.test(turned) || program.macros.has("rall");
  if (turned !== node.text && isKnown && !turned.includes("+")) {
    yield edit("direction", turned.length < node.text.length ? 1.2 : 2.8, put(node, turned));
  }
  const hasOrder =
    values.length === 3 || (values.length === 2 && /^\w*all\b/i.test(values[0].text));
  const { base } = program.typeOf(baseOf(chainOf(values[0], "+")[0]));
  if (hasOrder) {
    const isStruct = spelled(program.code).includes(`struct ${base} {`);
    if (isStruct && !/operator\s*</.test(program.text)) return;
    const cost = last.text.includes("greater") ? 1.2 : 3.5;
    yield edit("direction", cost, put({ start: values[values.length - 2].end, end: last.end }, ""));
    return;
  }
  const unused = program
    .visibleAt(node.start)
    .filter(({ role, type }) => role === "function" && type.base === "bool");
  for (const { name } of unused.filter(({ name }) => !/m(?:in|ax)/i.test(name)))
    yield edit("order", 2, put(last, `${last.text}, ${name}`));
  if (/^(?:whole|real|pair<.*)$/.test(base))
    yield edit("direction", 3.2, put(last, `${last.text}, ${standard(program, "greater")}<>()`));
});

/** A heap that gives its largest first, or its smallest. */
export const heapDirection: Editor = function* (program) {
  for (const { name, declaration } of program.variables) {
    const written = part(declaration, "type");
    const [, head, item, rest] = HEAP.exec(`${written?.text}`) ?? [];
    if (!written || !head || !program.sites.some(({ text }) => text === name)) continue;
    const [vector, greater] = ["vector", "greater"].map((word) => standard(program, word));
    const order = rest?.includes("greater") ? "" : `, ${vector}<${item}>, ${greater}<${item}>`;
    yield wide(edit("direction", 1.7, put(written, `${head}<${item}${order}>`)));
  }
};
