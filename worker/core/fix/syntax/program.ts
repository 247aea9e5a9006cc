import type { Report } from "../../judge/report.ts";
import { isCode, type Token, tokensOf } from "../../source/tokens.ts";
import { disguised, type Macro, macrosIn } from "./macros.ts";
import type { ParserFiles } from "./parser.ts";
import { type Scope, scopeOf } from "./scope.ts";
import { ancestorsOf, calleeOf, descendantsOf, type Node, part } from "./tree.ts";
import { type TypeNames, typeNamesIn } from "./types.ts";

/** A source as the kinds of edit see it, with what is known of its failure. */
export interface Program extends Scope, TypeNames, Pick<Report, "finding" | "diagnostics"> {
  text: string;
  /** The compiler's. */
  messages: string;
  /** The tokens that the compiler proper reads. */
  code: Token[];
  macros: Map<string, Macro>;
  root: Node;
  /** The functions that `main` can reach, and its own. */
  functions: Node[];
  /** The nodes of their bodies that can hold a slip. */
  sites: Node[];
}

const BOILERPLATE =
  /^(?:std::)?(?:cerr\b|clog\b|ios\w*::|c(?:in|out)\.(?:tie|sync|exc)|fprintf\s*\(\s*stderr|freopen|system|assert|srand)/;
const FIXED =
  /^(?:ERROR|template_argument_list|type_descriptor|static_assert_declaration|parameter_list|lambda_capture_specifier|string_literal)$/;

export async function readProgram(
  known: Pick<Program, "text" | "messages" | "finding" | "diagnostics">,
  files?: ParserFiles,
): Promise<Program> {
  // Loaded late, so that nothing else waits for it.
  const { parse } = await import("./parser.ts");
  const { text } = known;
  const tokens = tokensOf(text);
  const macros = macrosIn(tokens, text);
  const root = await parse(disguised(text, tokens, macros), text, files);
  descendantsOf(root).forEach(readAsObject);
  const names = typeNamesIn(root, macros);
  const functions = reachableIn(root, macros);
  const sitesIn = (node: Node): Node[] => {
    const macro = macros.get(`${calleeOf(node.children[0])?.text}`);
    const isOpaque =
      node.type === "expression_statement" &&
      (BOILERPLATE.test(node.text) || macro?.isDeclaration || macro?.body.length === 0);
    return isOpaque || FIXED.test(node.type) ? [] : [node, ...node.children.flatMap(sitesIn)];
  };
  const sites = functions.flatMap((definition) => sitesIn(part(definition, "body") as Node));
  const code = tokens.filter(isCode);
  return {
    ...known,
    ...names,
    ...scopeOf(root, macros, names),
    code,
    macros,
    root,
    functions,
    sites,
  };
}

/** To a parser, `vector<int> v(n);` declares a function. Inside another one it makes an object. */
function readAsObject(node: Node): void {
  const isLocal =
    node.type === "function_declarator" &&
    node.parent?.type === "declaration" &&
    node.parent.parent?.type === "compound_statement";
  const list = isLocal ? part(node, "parameters") : undefined;
  if (!list) return;
  const asArguments = (parameters: Node, field: string): void => {
    Object.assign(parameters, { type: "argument_list", field });
    for (const parameter of parameters.children) {
      const inner = part(part(parameter, "declarator"), "parameters");
      const callee = parameter.children[0];
      parameter.type = inner
        ? "call_expression"
        : /^\w+$/.test(parameter.text)
          ? "identifier"
          : "ERROR";
      parameter.children = inner
        ? [
            Object.assign(callee, { field: "function" }),
            Object.assign(inner, { parent: parameter }),
          ]
        : [];
      if (inner) asArguments(inner, "arguments");
    }
  };
  node.type = "init_declarator";
  asArguments(list, "value");
}

export const nameOfFunction = (definition: Node): string =>
  part(
    descendantsOf(definition).find(({ type }) => type === "function_declarator"),
    "declarator",
  )?.text.replace(/\s/g, "") ?? "";

const isFunction = ({ type }: Node): boolean =>
  type === "function_definition" || type === "lambda_expression";

/** A template may hold hundreds of functions that the solution never calls. */
function reachableIn(root: Node, macros: Map<string, Macro>): Node[] {
  const all = descendantsOf(root).filter((node) => isFunction(node) && part(node, "body"));
  const outer = all.filter((node) => !ancestorsOf(node).some(isFunction));
  const named = new Set(["main"]);
  const note = (text: string): void => {
    for (const [word] of text.matchAll(/\w+/g)) {
      if (named.has(word)) continue;
      named.add(word);
      note(
        macros
          .get(word)
          ?.body.map(({ text }) => text)
          .join(" ") ?? "",
      );
    }
  };
  const ownerOf = (node: Node): Node | undefined =>
    ancestorsOf(node).find(({ type }) => /^(?:struct|class)_specifier$/.test(type));
  for (const { type, parent, text } of descendantsOf(root)) {
    const isGlobal = parent === root || parent?.type === "declaration_list";
    if (type === "declaration" && isGlobal) note(text.replace(/\{[\s\S]*\}/, " "));
  }
  const isCalled = (node: Node): boolean => {
    const name = nameOfFunction(node);
    const owner = part(ownerOf(node), "name")?.text;
    const isOrdering =
      /^operator(?:[<>]|\(\))$/.test(name) && node.parent?.type !== "template_declaration";
    if (node.type === "lambda_expression") return true;
    return (isOrdering || named.has(name.replace(/.*::/, ""))) && (!owner || named.has(owner));
  };

  const reached = new Set<Node>();
  for (let size = -1; size < reached.size; ) {
    size = reached.size;
    for (const node of outer.filter((node) => !reached.has(node) && isCalled(node))) {
      reached.add(node);
      note(node.text);
    }
  }
  return outer.filter((node) => reached.has(node));
}
