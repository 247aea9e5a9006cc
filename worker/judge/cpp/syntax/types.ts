// A rough idea of types: enough to list the edits that are likely to compile.

import type { Macro } from "../macros.ts";
import { spelled } from "../tokens.ts";
import type { Node } from "./node.ts";
import { part, within } from "./tree.ts";

export interface Type {
  /** "whole", "real", the name of another type, or "" if it is not known. */
  base: string;
  /** How many subscripts lead to the base. */
  depth: number;
}

export const UNKNOWN: Type = { base: "", depth: 0 };
export const WHOLE: Type = { base: "whole", depth: 0 };
export const REAL: Type = { base: "real", depth: 0 };

export const isWhole = ({ base, depth }: Type): boolean => base === "whole" && depth === 0;
export const isReal = ({ base, depth }: Type): boolean => base === "real" && depth === 0;
export const isNumber = (type: Type): boolean => isWhole(type) || isReal(type);
export const isAlike = (one: Type, other: Type): boolean =>
  one.base !== "" && one.base === other.base && one.depth === other.depth;

const SEQUENCE = /^(?:vector|array|deque|valarray|basic_string)<(.*?)(?:,[^<>]*)?>$/;
const NOISE = /\b(?:const|constexpr|static|register|inline|volatile|struct|std ?::)|&/g;

export interface TypeNames {
  /** A type's text with its aliases and macros undone. */
  expanded: (text: string) => string;
  typeNamed: (text: string) => Type;
}

export function typeNamesIn(root: Node, macros: Map<string, Macro>): TypeNames {
  const aliases = new Map<string, string>();
  for (const { name, parameters, body } of macros.values()) {
    if (!parameters && name !== "int") aliases.set(name, spelled(body));
  }
  for (const node of within(root, "alias_declaration", "type_definition")) {
    const [alias, type] = [part(node, "name") ?? part(node, "declarator"), part(node, "type")];
    if (alias && type) aliases.set(alias.text, type.text);
  }

  const expanded = (text: string): string => {
    let result = text;
    for (let round = 0; round < 4 && result.length < 500; round++) {
      result = result.replace(/(\w+)(?:\s*<([^<>]*)>)?/g, (whole, word: string, inner?: string) => {
        const meaning = aliases.get(word);
        if (inner === undefined) return meaning ?? whole;
        const filled = inner.replace(/\w+/g, (name) => aliases.get(name) ?? name);
        // An alias template, such as vc<T> for vector<T>.
        return meaning?.includes("<")
          ? meaning.replace(/\w+(?=\s*>)/, filled)
          : `${meaning ?? word}<${filled}>`;
      });
    }
    return result
      .replace(NOISE, "")
      .replace(/\s*([<>,])\s*/g, "$1")
      .trim();
  };
  const plainType = (text: string): Type => {
    const [, inner] = SEQUENCE.exec(text) ?? [];
    if (inner) return deeper(plainType(inner), 1);
    if (/^[\w ]*\b(?:double|float)\b[\w ]*$/.test(text)) return REAL;
    if (/^(?:(?:int|long|short|unsigned|signed|size_t|u?int\d+_t|__int128) ?)+$/.test(text))
      return WHOLE;
    return text === "auto" ? UNKNOWN : { base: text, depth: 0 };
  };
  return { expanded, typeNamed: (text) => plainType(expanded(text)) };
}

export const deeper = ({ base, depth }: Type, by: number): Type =>
  depth + by < 0 ? UNKNOWN : { base, depth: depth + by };

export const literalType = (text: string): Type => (/^-?[\d']*[.e]/i.test(text) ? REAL : WHOLE);

/** The value of a literal such as `1e9`, `0x3f` or `100LL`. */
export const literalValue = (text: string): number =>
  Number(
    text.replaceAll("'", "").replace(/^0x/i.test(text) ? /[ul]+$/i : /[ulf]+$/i, "") || Number.NaN,
  );
