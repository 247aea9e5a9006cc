// The type of an expression, from the types of the names in it.

import type { Macro } from "../macros.ts";
import { spelled } from "../tokens.ts";
import type { Node } from "./node.ts";
import { argumentsOf, calleeOf, isStream, meaningOf, part } from "./tree.ts";
import {
  deeper,
  isNumber,
  isReal,
  literalType,
  REAL,
  type Type,
  type TypeNames,
  UNKNOWN,
  WHOLE,
} from "./types.ts";

const LIKE_THEIR_ARGUMENT = /^(?:min|max|abs)$/;
const REAL_FUNCTIONS = /^(?:fmin|fmax|fabs|floor|ceil|round|sqrt|pow)l?$/;

export interface Names extends Pick<TypeNames, "typeNamed"> {
  macros: Map<string, Macro>;
  lookUp: (name: string, offset: number) => { type: Type; role: string } | undefined;
  fieldNamed: (name: string) => { type: Type } | undefined;
}

export interface Typing {
  typeOf: (expression?: Node) => Type;
  memberType: (owner: Type, member: string) => Type;
}

export function typingOf({ macros, typeNamed, lookUp, fieldNamed }: Names): Typing {
  function memberType(owner: Type, member: string): Type {
    const name = spelled(macros.get(member)?.body ?? []) || member;
    const [, first, second] = /^pair<([^,]+),(.+)>$/.exec(owner.base) ?? [];
    if (first && (name === "first" || name === "second"))
      return typeNamed(name === "first" ? first : second);
    return fieldNamed(name)?.type ?? UNKNOWN;
  }

  function callType(call: Node): Type {
    const callee = calleeOf(call);
    const name = callee?.text.replace(/^\((.*)\)$/, "$1") ?? "";
    const [first, , third] = argumentsOf(call);
    if (/^(?:size|__builtin_popcount)$/.test(meaningOf(callee))) return WHOLE;
    if (/^(?:front|back|at)$/.test(name))
      return deeper(typeOf(part(callee?.parent, "argument")), -1);
    if (LIKE_THEIR_ARGUMENT.test(name))
      return typeOf(first?.type === "initializer_list" ? first.children[0] : first);
    if (REAL_FUNCTIONS.test(name)) return REAL;
    if (name === "accumulate") return typeOf(third);
    if (name === "static_cast")
      return typeNamed(part(callee?.parent, "arguments")?.text.slice(1, -1) ?? "");
    if (name === "vector" && !call.text.startsWith("vector<"))
      return deeper(typeOf(argumentsOf(call)[1]), 1);
    if (name === "get" && first) return isNumber(typeOf(first)) ? UNKNOWN : WHOLE;
    const known = lookUp(name, call.start);
    if (known) return known.role === "function" ? known.type : UNKNOWN;
    const named = typeNamed(part(call, "function")?.text.replace(/^\((.*)\)$/, "$1") ?? "");
    return named.depth > 0 || /^(?:whole|real)$/.test(named.base) ? named : UNKNOWN;
  }

  function typeOf(node?: Node): Type {
    const [first, second, third] = node?.children ?? [];
    switch (node?.type) {
      case "number_literal":
        return literalType(node.text);
      case "identifier": {
        const variable = lookUp(node.text, node.start);
        return variable?.role === "function"
          ? UNKNOWN
          : (variable?.type ?? (/^\w+_MAX$/.test(node.text) ? WHOLE : UNKNOWN));
      }
      case "subscript_expression":
        return deeper(typeOf(first), -1);
      case "field_expression":
        return memberType(typeOf(first), second?.text ?? "");
      case "cast_expression":
        return typeNamed(first.text);
      case "call_expression":
        return callType(node);
      case "conditional_expression":
        return isReal(typeOf(third)) ? REAL : typeOf(second);
      case "binary_expression": {
        if (!/^(?:[-+*/%&|^]|<<|>>)$/.test(node.operator?.text ?? ""))
          return { base: "bool", depth: 0 };
        if (isStream(node)) return UNKNOWN;
        const [left, right] = [typeOf(first), typeOf(second)];
        return isReal(right) ? REAL : right.base === "" ? UNKNOWN : left;
      }
      case "unary_expression":
      case "update_expression":
      case "assignment_expression":
      case "parenthesized_expression":
        return node.operator?.text === "!" ? UNKNOWN : typeOf(first);
      default:
        return UNKNOWN;
    }
  }

  return { typeOf, memberType };
}
