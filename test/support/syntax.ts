import { readProgram } from "../../worker/core/fix/syntax/program.ts";

export const PARSER_FILES = {
  runtime: "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  grammar: "node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm",
};

export const programOf = (text, more = {}) =>
  readProgram({ text, messages: "", finding: null, diagnostics: [], ...more }, PARSER_FILES);
