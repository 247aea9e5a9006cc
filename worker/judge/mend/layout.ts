// Writes new code as the program writes its own.

import {
  headOfStatement,
  is,
  isArray,
  isInfinity,
  type Node,
  type Syntax,
  type Variable,
} from "../cpp/syntax/index.ts";
import type { Splice } from "../cpp/text.ts";
import type { Change, Switch } from "../instrument/switch.ts";
import { put, putAt } from "./edit.ts";

export const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset - 1) + 1))?.[0] ?? "";

export const startsLine = (text: string, offset: number): boolean =>
  text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset).trim() === "";

/** A statement's text, with its later lines as they would stand at no indent. */
export const lifted = ({ text }: Syntax, statement: Node): string =>
  statement.text.replaceAll(`\n${indentAt(text, statement.start)}`, "\n");

export const removed = (statement: Node): Change =>
  put(statement, is(statement.parent, "compound_statement") ? "" : ";");

/** Braces around `inside`, in the place of what follows a loop's or a test's head up to `end`. */
export function braced({ text, code }: Syntax, owner: Node, end: number, inside: string): Change {
  const opens = code.filter((token, index) => token.text === "{" && code[index - 1]?.text === ")");
  const gaps = opens.map(({ start }) =>
    startsLine(text, start) ? "\n" : /[ \t]/.test(text[start - 1]) ? " " : "",
  );
  const countOf = (gap: string): number => gaps.filter((other) => other === gap).length;
  const [gap] = [" ", "", "\n"].sort((x, y) => countOf(y) - countOf(x));
  const range = { start: headOfStatement(owner).end, end };
  if (!inside.includes("\n"))
    return put(range, gap ? ` { ${inside.trim()} }` : `{${inside.trim()}}`);

  const indent = indentAt(text, owner.start);
  const [comment] = /^[ \t]*(?:\/\/.*)?/.exec(text.slice(end)) as RegExpExecArray;
  const [toElse] = (gap !== "\n" && /^\s*(?=else\b)/.exec(text.slice(end + comment.length))) || [
    "",
  ];
  const body = `${gap === "\n" ? gap + indent : gap}{${inside}${comment}\n${indent}}${toElse && gap}`;
  return put({ ...range, end: end + comment.length + toElse.length }, body);
}

/** A new statement beside another, on a line of its own if that one has its own. */
export function inserted(
  syntax: Syntax,
  side: "before" | "after",
  statement: Node,
  code: string,
): Change {
  const { text } = syntax;
  const { parent, start, end } = statement;
  const indent = indentAt(text, start);
  const isFirst = startsLine(text, start);
  const lines = `${indent}${code.replaceAll("\n", `\n${indent}`)}`;
  if (parent && !is(parent, "compound_statement")) {
    const both = (own: string, added: string): string[] =>
      side === "before" ? [added, own] : [own, added];
    const inline = both(statement.text, code.replaceAll("\n", " ")).join(" ");
    const inside = isFirst ? `\n${both(indent + statement.text, lines).join("\n")}` : inline;
    return { ...braced(syntax, parent, end, inside), standIn: put(statement, `{ ${inline} }`) };
  }
  const rest = /^[ \t]*(?:\/\/.*)?\n/.exec(text.slice(end))?.[0];
  const offset = isFirst && (side === "before" ? start - indent.length : rest && end + rest.length);
  const inline = side === "before" ? putAt(start, `${code} `) : putAt(end, ` ${code}`);
  return { ...(offset ? putAt(offset, `${lines}\n`) : inline), isStatement: true };
}

/** A name from the standard library. */
export const standard = ({ text }: Syntax, name: string): string =>
  /using\s+namespace\s+std/.test(text) ? name : `std::${name}`;

/** The program's own name for infinity, or a number. */
export function infinityAt(syntax: Syntax, offset: number, isWhole = false): string {
  const names = syntax
    .visibleAt(offset)
    .filter(
      ({ name, type }) =>
        isInfinity(name, syntax) && type.depth === 0 && (!isWhole || type.base === "whole"),
    );
  return (
    (names.find(({ type }) => type.base === "real") ?? names[0])?.name ?? (isWhole ? "1e9" : "1e18")
  );
}

/** A statement that sets every entry of a table. */
export function filling(syntax: Syntax, table: Variable, value: string): string {
  const { name, type } = table;
  const isBytewise = value === "0" || (value === "-1" && type.base === "whole");
  if (isArray(table) && isBytewise) return `memset(${name}, ${value}, sizeof ${name});`;
  const names = [name, ...["row", "line"].slice(0, type.depth - 1)];
  const loops = names.slice(1).map((each, index) => `for (auto &${each} : ${names[index]}) `);
  const [fill, begin, end] = ["fill", "begin", "end"].map((word) => standard(syntax, word));
  return `${loops.join("")}${fill}(${begin}(${names.at(-1)}), ${end}(${names.at(-1)}), ${value});`;
}

const tight = (code: string): string =>
  code.replace(
    /"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|\/\/.*|(?<=([^\s])) (?=([^\s]))/g,
    (found, left = "", right = "") =>
      found !== " " || /\w\w|[-+&]{2}/.test(left + right) ? found : "",
  );

/** An edit's changes as they are to be written: with the headers that they need, and no blank line left. */
export function laidOut({ text, code }: Syntax, { changes, headers = [] }: Switch): Splice[] {
  const signs = code.filter((token) => token.text === "=");
  const isTight = signs.filter(({ end }) => text[end] === " ").length < signs.length / 4;
  const written = changes.map(({ start, end, text: added }): Splice => {
    const old = text.slice(start, end);
    const rest = /^[ \t]*\n/.exec(text.slice(end))?.[0];
    if (added === "" && old.trim() !== "" && rest && startsLine(text, start))
      return { start: start - indentAt(text, start).length, end: end + rest.length, text: "" };
    return { start, end, text: isTight && tight(old) === old ? tight(added) : added };
  });
  const top = Math.max(0, text.search(/^[ \t]*#\s*include/m));
  return [...written, ...headers.map((name) => putAt(top, `#include <${name}>\n`))];
}
