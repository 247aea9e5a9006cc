// The build bundles web-tree-sitter into this file, and puts the two WebAssembly files beside it.
import { Language, Parser, type TreeCursor } from "web-tree-sitter";
import type { Disguise } from "./disguise.ts";
import type { Field, Node, NodeType, ParserFiles } from "./node.ts";

/** Deeper than any program that a person writes, and well within the stack. */
const MOST_DEPTH = 400;

let loading: Promise<Parser> | undefined;

async function load({ runtime, grammar }: ParserFiles): Promise<Parser> {
  await Parser.init({ locateFile: () => `${runtime}` });
  return new Parser().setLanguage(await Language.load(grammar as string));
}

function loaded(files?: ParserFiles): Promise<Parser> {
  const beside = (name: string): URL => new URL(name, (import.meta as { url: string }).url);
  loading ??= load(
    files ?? { runtime: beside("web-tree-sitter.wasm"), grammar: beside("tree-sitter-cpp.wasm") },
  ).catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

/** Keeps the parser to itself, since the package does not ship its types. */
export async function start(files?: ParserFiles): Promise<void> {
  await loaded(files);
}

/** Parses `disguise`, and takes each node's text from the same place in `text`. */
export async function parse(disguise: Disguise, text: string): Promise<Node> {
  const parser = await loaded();
  const tree = parser.parse(disguise.text);
  if (!tree) throw new Error("the parser gave no tree");
  const cursor = tree.walk();
  try {
    return copied(cursor, { ...disguise, text }, 0);
  } finally {
    cursor.delete();
    tree.delete();
  }
}

function copied(cursor: TreeCursor, real: Disguise, depth: number, parent?: Node): Node {
  const { nodeType, startIndex, endIndex, currentFieldName } = cursor;
  const [start, end] = [real.placeOf(startIndex), real.placeOf(endIndex)];
  const [type, field] = [nodeType as NodeType, (currentFieldName ?? undefined) as Field];
  const line = cursor.startPosition.row + 1;
  const node: Node = {
    type,
    field,
    start,
    end,
    line,
    text: real.text.slice(start, end),
    parent,
    children: [],
  };
  if (depth > MOST_DEPTH) return { ...node, type: "ERROR" };
  if (!cursor.gotoFirstChild()) return node;
  do {
    const child = copied(cursor, real, depth + 1, node);
    if (cursor.currentFieldName === "operator")
      node.operator = { start: child.start, end: child.end, text: child.text };
    else if (cursor.nodeIsNamed) node.children.push(child);
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return node;
}
