import { type Macro, macrosIn } from "../macros.ts";
import { isCode, type Token, tokensOf } from "../tokens.ts";
import { disguised } from "./disguise.ts";
import { meaningsIn } from "./meanings.ts";
import type { Field, Node, NodeType, ParserFiles } from "./node.ts";
import { reachableIn } from "./reach.ts";
import { type Scope, scopeOf } from "./scope.ts";
import { calleeOf, chainOf, is, part, within } from "./tree.ts";
import { type TypeNames, typeNamesIn } from "./types.ts";
import { type Usage, usageOf } from "./usage.ts";

/** A C++ text, with all that can be asked of it. */
export interface Syntax extends Scope, TypeNames, Usage {
  text: string;
  /** The tokens that the compiler proper reads. */
  code: Token[];
  macros: Map<string, Macro>;
  /** A piece of code, with the well-known names in the place of the program's own. */
  plainly: (code: string) => string;
  root: Node;
  /** The functions that `main` can reach, and its own. */
  functions: Node[];
  /** The nodes of their bodies that are the solution, and not its boilerplate. */
  sites: Node[];
}

const BOILERPLATE =
  /^(?:std::)?(?:cerr\b|clog\b|ios\w*::|c(?:in|out)\.(?:tie|sync|exc)|fprintf\s*\(\s*stderr|freopen|system|assert|srand)/;
// biome-ignore format: many names a line
const FIXED: NodeType[] = [
  "ERROR", "template_argument_list", "type_descriptor", "static_assert_declaration",
  "parameter_list", "lambda_capture_specifier", "string_literal",
];

/** A longer list or sum is a table of data, and its edits would cost the cube of its length. */
const MOST_TERMS = 40;

/** It is loaded late, so that a right program never waits for it. */
export async function startParser(files?: ParserFiles): Promise<typeof import("./parser.ts")> {
  const parser = await import("./parser.ts");
  await parser.start(files);
  return parser;
}

export async function readSyntax(text: string, files?: ParserFiles): Promise<Syntax> {
  const { parse } = await startParser(files);
  const tokens = tokensOf(text);
  const macros = macrosIn(tokens, text);
  const root = await parse(disguised(text, tokens, macros), text);
  for (const node of within(root, "function_declarator")) readAsObject(node);
  const meanings = meaningsIn(root, macros);
  for (const node of within(root, "identifier", "field_identifier"))
    node.meaning = meanings.get(node.text);
  const plainly = (code: string): string =>
    code.replace(/\w+/g, (word) => meanings.get(word) ?? word);
  const names = typeNamesIn(root, macros);
  const scope = scopeOf(root, macros, names);
  const functions = reachableIn(root, macros);
  const sitesIn = (node: Node): Node[] => {
    const macro = macros.get(calleeOf(node.children[0])?.text ?? "");
    const isOpaque =
      is(node, "expression_statement") &&
      (BOILERPLATE.test(plainly(node.text)) || macro?.isDeclaration || macro?.body.length === 0);
    const terms = is(node, "initializer_list")
      ? node.children
      : chainOf(node, node.operator?.text ?? "");
    return isOpaque || terms.length > MOST_TERMS || is(node, ...FIXED)
      ? []
      : [node, ...node.children.flatMap(sitesIn)];
  };
  const sites = functions.flatMap((definition) => sitesIn(part(definition, "body") as Node));
  const code = tokens.filter(isCode);
  return {
    ...names,
    ...scope,
    ...usageOf(functions, scope),
    text,
    code,
    macros,
    plainly,
    root,
    functions,
    sites,
  };
}

/** To a parser, `vector<int> v(n);` declares a function. Inside another one it makes an object. */
function readAsObject(node: Node): void {
  const list = part(node, "parameters");
  if (!list || !is(node.parent, "declaration") || !is(node.parent?.parent, "compound_statement"))
    return;
  const asArguments = (parameters: Node, field: Field): void => {
    Object.assign(parameters, { type: "argument_list", field });
    for (const parameter of parameters.children) {
      const inner = part(part(parameter, "declarator"), "parameters");
      const callee = Object.assign(parameter.children[0] ?? {}, { field: "function" });
      parameter.type = inner
        ? "call_expression"
        : /^\w+$/.test(parameter.text)
          ? "identifier"
          : "ERROR";
      parameter.children = inner ? [callee, Object.assign(inner, { parent: parameter })] : [];
      if (inner) asArguments(inner, "arguments");
    }
  };
  node.type = "init_declarator";
  asArguments(list, "value");
}
