import { readSyntax } from "../../worker/judge/cpp/syntax/index.ts";

export const PARSER_FILES = {
  runtime: "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  grammar: "node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm",
};

export const programOf = async (text, more = {}) => ({
  ...(await readSyntax(text, PARSER_FILES)),
  finding: { verdict: "wrong-answer", input: "2", common: [] },
  whole: text,
  diagnostics: [],
  ...more,
});
