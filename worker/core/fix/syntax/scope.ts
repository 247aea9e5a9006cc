import { spelled } from "../../source/tokens.ts";
import type { Macro } from "./macros.ts";
import {
  ancestorsOf,
  argumentsOf,
  calleeOf,
  chainOf,
  descendantsOf,
  type Node,
  part,
} from "./tree.ts";
import {
  deeper,
  isReal,
  literalType,
  REAL,
  type Type,
  type TypeNames,
  UNKNOWN,
  WHOLE,
} from "./types.ts";

export interface Variable {
  name: string;
  type: Type;
  /** Its name where it is declared. A macro has none. */
  node?: Node;
  declaration?: Node;
  value?: Node;
  /** The range in which it can be named. */
  start: number;
  end: number;
  role: "plain" | "constant" | "counter" | "parameter" | "function" | "field";
}

export interface Scope {
  variables: Variable[];
  /** What a name stands for there. */
  variableOf: (name: Node) => Variable | undefined;
  visibleAt: (offset: number) => Variable[];
  typeOf: (expression?: Node) => Type;
}

const SCOPES =
  /^(?:compound_statement|for_\w+|if_statement|while_statement|function_definition|lambda_expression|translation_unit|field_declaration_list)$/;
const DECLARING =
  /^(?:(?:optional_)?parameter_declaration|(?:field_)?declaration|for_range_loop|function_definition)$/;
const LIKE_THEIR_ARGUMENT = /^(?:min|max|abs)$/;
const REAL_FUNCTIONS = /^(?:fmin|fmax|fabs|floor|ceil|round|sqrt|pow)l?$/;

/** The arguments of a loop macro, which is parsed as an `if`. */
export function loopArguments(node: Node): Node[] | undefined {
  if (node.type !== "if_statement" || /^if\b/.test(node.text)) return undefined;
  const flat = (list: Node): Node[] =>
    list.type === "comma_expression" ? list.children.flatMap(flat) : [list];
  return part(node, "condition")?.children.flatMap(flat);
}

/** The names that `INT(n, k)` or `vec(int, a, n)` declares, each with its type. */
function declaredBy({ body, parameters = [] }: Macro, call: Node): [Node, string][] {
  const [, type = "", name] = /^(.*?) (\w+)(?: [;(=]|$)/.exec(spelled(body)) ?? [];
  if (name === "__VA_ARGS__") return argumentsOf(call).map((node) => [node, type]);
  const values = call.text.slice(call.text.indexOf("(") + 1, -1).split(/\s*,\s*/);
  const filled = (word: string): string => values[parameters.indexOf(word)] ?? word;
  const node = descendantsOf(call).find(({ text }) => text === filled(name));
  return node && parameters.includes(name) ? [[node, type.replace(/\w+/g, filled)]] : [];
}

export function scopeOf(root: Node, macros: Map<string, Macro>, { typeNamed }: TypeNames): Scope {
  const variables: Variable[] = [];
  const byName = new Map<string, Variable[]>();
  const add = (variable: Variable): void => {
    // In source that does not parse, anything can stand where a name should.
    if (!/^[\p{L}\w]+$/u.test(variable.name)) return;
    variables.push(variable);
    byName.set(variable.name, [...(byName.get(variable.name) ?? []), variable]);
  };
  const lookUp = (name: string, offset: number): Variable | undefined =>
    byName.get(name)?.findLast(({ start, end }) => start <= offset && offset < end);
  const fieldNamed = (name: string): Variable | undefined =>
    byName.get(name)?.findLast(({ role }) => role === "field");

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
    if (/^(?:size|sz|len|SZ|__builtin_popcount)$/.test(name)) return WHOLE;
    if (/^(?:front|back|at)$/.test(name))
      return deeper(typeOf(part(callee?.parent, "argument")), -1);
    if (LIKE_THEIR_ARGUMENT.test(name))
      return typeOf(first?.type === "initializer_list" ? first.children[0] : first);
    if (REAL_FUNCTIONS.test(name)) return REAL;
    if (name === "accumulate") return typeOf(third);
    if (name === "static_cast")
      return typeNamed(`${part(callee?.parent, "arguments")?.text.slice(1, -1)}`);
    if (name === "vector" && !call.text.startsWith("vector<"))
      return deeper(typeOf(argumentsOf(call)[1]), 1);
    const known = lookUp(name, call.start);
    if (known) return known.role === "function" ? known.type : UNKNOWN;
    const named = typeNamed(`${part(call, "function")?.text.replace(/^\((.*)\)$/, "$1")}`);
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
        return memberType(typeOf(first), `${second?.text}`);
      case "cast_expression":
        return typeNamed(first.text);
      case "call_expression":
        return callType(node);
      case "conditional_expression":
        return isReal(typeOf(third)) ? REAL : typeOf(second);
      case "binary_expression": {
        if (!/^(?:[-+*/%&|^]|<<|>>)$/.test(`${node.operator?.text}`))
          return { base: "bool", depth: 0 };
        if (/\bc(?:in|out|err)$/.test(chainOf(node, `${node.operator?.text}`)[0].text))
          return UNKNOWN;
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

  function declare(declaration: Node, declarator: Node): void {
    const chain = [declarator];
    for (let next: Node | undefined = declarator; next; ) {
      next =
        part(next, "declarator") ??
        (next.type === "reference_declarator" ? next.children[0] : undefined);
      if (next) chain.push(next);
    }
    const name = chain[chain.length - 1];
    const value = part(declarator, "value");
    const specifier = part(declaration, "type");
    const written = (part(specifier, "body") ? part(specifier, "name") : specifier)?.text ?? "";
    const range = declaration.type === "for_range_loop" ? part(declaration, "right") : undefined;
    const lambda = value?.type === "lambda_expression" ? value : undefined;
    const isFunction = !!lambda || chain.some(({ type }) => type === "function_declarator");

    let type = typeNamed(written);
    if (lambda) {
      const [, result = ""] =
        /^[^{]*->([^{]*)\{/.exec(lambda.text) ?? /^function<([^(]*)/.exec(written) ?? [];
      type = typeNamed(result);
    } else if (type.base === "vector") type = deeper(typeOf(value?.children[1]), 1);
    else if (type.base === "") type = range ? deeper(typeOf(range), -1) : typeOf(value);
    type = deeper(
      type,
      chain.filter(({ type }) => /^(?:array|pointer)_declarator$/.test(type)).length,
    );

    const owner = range
      ? declaration
      : ancestorsOf(declaration).find(({ type }) => SCOPES.test(type));
    const isField = owner?.type === "field_declaration_list";
    const role: Variable["role"] = isFunction
      ? "function"
      : isField
        ? "field"
        : declaration.type.includes("parameter")
          ? "parameter"
          : owner?.type === "for_statement"
            ? "counter"
            : /^(?:static\s+)?const/.test(declaration.text) && !range
              ? "constant"
              : "plain";
    const start = isField ? owner.start : isFunction ? name.start : (range ?? declarator).end;
    const common = { declaration, value, start, end: owner?.end ?? root.end, role };
    if (name.type !== "structured_binding_declarator")
      add({ ...common, name: name.text, node: name, type });
    else {
      for (const [index, node] of name.children.entries()) {
        const member = memberType(type, index ? "second" : "first");
        add({ ...common, name: node.text, node, type: member.base ? member : WHOLE });
      }
    }
  }

  for (const { name, parameters, body } of macros.values()) {
    const numbers = body.filter(({ kind }) => kind === "number");
    if (parameters || !numbers[0] || body.some(({ text }) => /^[;=]$/.test(text))) continue;
    const type = literalType(numbers[0].text);
    add({ name, type, start: body[0].start, end: root.end, role: "constant" });
  }
  for (const node of descendantsOf(root)) {
    if (DECLARING.test(node.type)) {
      for (const child of node.children) if (child.field === "declarator") declare(node, child);
    }
    const [counter, ...limits] = loopArguments(node) ?? [];
    if (counter?.type === "identifier" && limits[0]) {
      const over = typeOf(limits[0]);
      const [type, role] =
        over.depth > 0 ? [deeper(over, -1), "plain" as const] : [WHOLE, "counter" as const];
      add({
        name: counter.text,
        node: counter,
        type,
        start: limits[limits.length - 1].end,
        end: node.end,
        role,
      });
    }
    const macro = macros.get(`${calleeOf(node)?.text}`);
    for (const [name, type] of macro?.isDeclaration ? declaredBy(macro, node) : []) {
      const end = ancestorsOf(node).find(({ type }) => SCOPES.test(type))?.end ?? root.end;
      add({
        name: name.text,
        node: name,
        type: typeNamed(type),
        start: node.end,
        end,
        role: "plain",
      });
    }
  }

  return {
    variables,
    typeOf,
    variableOf: ({ text, start }) => lookUp(text, start),
    visibleAt: (offset) => [...byName.keys()].flatMap((name) => lookUp(name, offset) ?? []),
  };
}
