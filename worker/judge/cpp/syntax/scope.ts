import type { Macro } from "../macros.ts";
import { spelled } from "../tokens.ts";
import type { Node, NodeType } from "./node.ts";
import {
  ancestorsOf,
  argumentsOf,
  calleeOf,
  descendantsOf,
  holds,
  is,
  loopArguments,
  part,
  within,
} from "./tree.ts";
import { deeper, isAlike, literalType, type Type, type TypeNames, WHOLE } from "./types.ts";
import { typingOf } from "./typing.ts";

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
  /** Whether every name in a piece of code would mean the same there, or something of the same type. */
  isKnownAt: (node: Node, offset: number) => boolean;
  typeOf: (expression?: Node) => Type;
}

// biome-ignore format: many names a line
const SCOPES: NodeType[] = [
  "compound_statement", "for_statement", "for_range_loop", "if_statement", "while_statement",
  "function_definition", "lambda_expression", "translation_unit", "field_declaration_list",
];
// biome-ignore format: many names a line
const DECLARING: NodeType[] = [
  "declaration", "field_declaration", "parameter_declaration", "optional_parameter_declaration",
  "for_range_loop", "function_definition",
];

const scopeAround = (node: Node): Node | undefined =>
  ancestorsOf(node).find((outer) => is(outer, ...SCOPES));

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

  const { typeOf, memberType } = typingOf({ macros, typeNamed, lookUp, fieldNamed });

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
      chain.filter((each) => is(each, "array_declarator", "pointer_declarator")).length,
    );

    const owner = range ? declaration : scopeAround(declaration);
    const isField = owner?.type === "field_declaration_list";
    const role: Variable["role"] = isFunction
      ? "function"
      : isField
        ? "field"
        : is(declaration.parent, "parameter_list")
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
    if (is(node, ...DECLARING)) {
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
    const macro = macros.get(calleeOf(node)?.text ?? "");
    for (const [name, type] of macro?.isDeclaration ? declaredBy(macro, node) : []) {
      const end = scopeAround(node)?.end ?? root.end;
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

  const isKnownAt: Scope["isKnownAt"] = (node, offset) =>
    within(node, "identifier").every((name) => {
      const [here, there] = [lookUp(name.text, name.start), lookUp(name.text, offset)];
      if (!here || holds(node, here.node ?? root) || variables.some((each) => each.node === name))
        return true;
      const space =
        here.node && ancestorsOf(here.node).find((outer) => is(outer, "namespace_definition"));
      const isHidden = space && holds(space, name) && offset > space.end;
      return !isHidden && !!there && (there === here || isAlike(there.type, here.type));
    });
  return {
    variables,
    isKnownAt,
    typeOf,
    variableOf: ({ text, start }) => lookUp(text, start),
    visibleAt: (offset) => [...byName.keys()].flatMap((name) => lookUp(name, offset) ?? []),
  };
}
