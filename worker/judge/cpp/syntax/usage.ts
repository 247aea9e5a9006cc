// What a piece of a program does with its variables.

import type { Node } from "./node.ts";
import type { Scope, Variable } from "./scope.ts";
import {
  ancestorsOf,
  calleeOf,
  descendantsOf,
  holds,
  is,
  isBinary,
  isCallOf,
  isEntry,
  isStream,
  loopArguments,
  part,
  statementOf,
  within,
} from "./tree.ts";
import { isNumber } from "./types.ts";

/** To `change` builds on the old value, and to `lend` lets others both read and write. */
export type Access = "read" | "set" | "change" | "lend";

export interface Use {
  variable: Variable;
  node: Node;
  access: Access;
}

export interface Usage {
  /** Those of the functions that it calls too. A declaration with a value sets its variable. */
  usesIn: (node: Node) => Use[];
  /** In the whole of the program that `main` can reach. */
  usesOf: (variable: Variable) => Use[];
  /** Whether an expression is read, and only for its value. */
  isValue: (node: Node) => boolean;
}

export const CHMIN = /^c\w*m(?:in|ax)$/i;
export const READER = /^(?:scanf|read|in|input)$/;
export const FILLER = /^(?:memset|fill|fill_n|assign|clear)$/;
export const ADDER = /^(?:(?:push|emplace)\w*|insert)$/;
const CHANGER = /^(?:pop\w*|erase|resize|(?:stable_)?sort|reverse|nth_element|rotate)$/;
const RANGE = /^(?:r?begin|r?end|r?all|data)$/;

export const writes = ({ access }: Use): boolean => access !== "read";
export const reads = ({ access }: Use): boolean => access !== "set";

export function usageOf(functions: Node[], { variables, variableOf, typeOf }: Scope): Usage {
  const functionNamed = (name?: Node): Variable | undefined =>
    variables.findLast((each) => each.role === "function" && each.name === name?.text);

  /** What is done to a place, such as `dp[i]`, or to a range of them. */
  function accessTo(place: Node): Access {
    const { parent, field } = place;
    if (!parent) return "read";
    if (is(parent, "assignment_expression") && field === "left")
      return parent.operator?.text === "=" ? "set" : "change";
    if (is(parent, "update_expression"))
      return is(parent.parent, "expression_statement", "comma_expression") ||
        parent.field === "update"
        ? "change"
        : "lend";
    if (isBinary(parent, ">>") && isStream(parent)) return "set";
    const isPartOfPlace =
      (field === "argument" && (isEntry(parent) || is(parent, "pointer_expression"))) ||
      is(parent, "parenthesized_expression", "qualified_identifier") ||
      (field === "left" && isBinary(parent, "+", "-") && !isNumber(typeOf(place)));
    if (isPartOfPlace) return accessTo(parent);
    const declarator = part(parent, "declarator");
    if (is(declarator, "reference_declarator", "pointer_declarator") && declarator !== place)
      return /\bconst\b/.test(statementOf(parent)?.text.split(/[&*]/)[0] ?? "") ? "read" : "lend";

    const call =
      field === "function" ? parent : is(parent, "argument_list") ? parent.parent : undefined;
    if (!call || !calleeOf(call)) return "read";
    if (isCallOf(call, RANGE)) return accessTo(call);
    const index = field === "function" ? -1 : parent.children.indexOf(place);
    const own = functionNamed(calleeOf(call))?.declaration;
    const isTarget =
      index < 0 ||
      (!is(part(call, "function"), "field_expression") && index < 2 && !isNumber(typeOf(place)));
    if (index === 0 && isCallOf(call, CHMIN)) return "change";
    if (isCallOf(call, READER) || isCallOf(call, /^tie$/)) return "set";
    if (own) {
      const parameter = within(own, "parameter_list")[0]?.children[index]?.text ?? "&";
      return /^(?!.*\bconst\b)[^&]*[&*[][^&]*$/.test(parameter) ? "lend" : "read";
    }
    if (isTarget && (isCallOf(call, FILLER) || isCallOf(call, /^iota$/))) return "set";
    if (isTarget && (isCallOf(call, ADDER) || isCallOf(call, CHANGER))) return "change";
    return isCallOf(call, /^(?:swap|memcpy|copy|partial_sum)$/) ? "lend" : "read";
  }

  const declared = new Map(variables.map((variable) => [variable.node, variable]));
  function useAt(node: Node): Use[] {
    const own = declared.get(node);
    if (own)
      return own.value || own.role === "counter" ? [{ variable: own, node, access: "set" }] : [];
    const variable =
      is(node, "identifier") && !is(node.parent, "sizeof_expression") && variableOf(node);
    if (!variable || variable.role === "function") return [];
    // In `best = min(best, x)` nothing reads `best` but itself.
    const whole = ancestorsOf(node).find((outer) => is(outer, "assignment_expression"));
    const isOwnValue =
      whole?.children[0].text === node.text &&
      is(whole.parent, "expression_statement") &&
      whole.children[0] !== node;
    return [{ variable, node, access: isOwnValue ? "change" : accessTo(node) }];
  }

  const known = new Map<Node, Use[]>();
  function usesIn(node: Node): Use[] {
    if (!known.has(node)) {
      // A recursion finds this, and adds nothing.
      known.set(node, []);
      const called = within(node, "call_expression").flatMap((call) => {
        const { value, declaration } = functionNamed(calleeOf(call)) ?? {};
        const body = value ?? declaration;
        return body
          ? usesIn(body).filter(({ variable }) => !variable.node || !holds(body, variable.node))
          : [];
      });
      known.set(node, [...new Set([...descendantsOf(node).flatMap(useAt), ...called])]);
    }
    return known.get(node) as Use[];
  }

  const all = functions.flatMap((definition) => descendantsOf(definition).flatMap(useAt));
  return {
    usesIn,
    usesOf: (variable) => all.filter((use) => use.variable === variable),
    isValue: (node) => {
      const { parent, field } = node;
      const [counter, limit] = loopArguments(parent && statementOf(parent)) ?? [];
      const isName =
        ["declarator", "function", "update", "initializer"].includes(`${field}`) ||
        (counter === node && !!limit);
      if (
        isName ||
        isEntry(parent) ||
        is(
          parent,
          "pointer_expression",
          "sizeof_expression",
          "expression_statement",
          "structured_binding_declarator",
        )
      )
        return false;
      if (is(parent, "array_declarator"))
        return usesIn(node).some(({ variable }) => variable.role !== "constant");
      // The end of a range is a value, though what lies in the range may be written.
      const isRange =
        is(parent, "argument_list", "binary_expression") &&
        !isStream(parent as Node) &&
        typeOf(node).depth > 0;
      return (
        isRange ||
        isCallOf(node, RANGE) ||
        is(node, "binary_expression") ||
        accessTo(node) === "read"
      );
    },
  };
}
