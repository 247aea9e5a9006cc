/** The types of tree-sitter's C++ grammar that we ask for. A test holds them to the grammar. */
// biome-ignore format: many names a line
export const NODE_TYPES = [
  "translation_unit", "namespace_definition", "declaration_list", "template_declaration",
  "struct_specifier", "class_specifier", "field_declaration_list", "field_declaration",
  "function_definition", "lambda_expression", "lambda_capture_specifier", "trailing_return_type",
  "parameter_list", "parameter_declaration", "optional_parameter_declaration",
  "declaration", "alias_declaration", "type_definition", "static_assert_declaration",
  "init_declarator", "array_declarator", "pointer_declarator", "reference_declarator",
  "function_declarator", "structured_binding_declarator", "type_descriptor",
  "compound_statement", "expression_statement", "if_statement", "else_clause", "switch_statement",
  "case_statement", "for_statement", "for_range_loop", "while_statement", "do_statement",
  "break_statement", "continue_statement", "return_statement", "condition_clause",
  "assignment_expression", "binary_expression", "unary_expression", "update_expression",
  "conditional_expression", "comma_expression", "parenthesized_expression", "cast_expression",
  "call_expression", "subscript_expression", "field_expression", "pointer_expression",
  "sizeof_expression", "new_expression", "argument_list", "subscript_argument_list",
  "initializer_list", "template_argument_list", "template_function", "qualified_identifier",
  "identifier", "field_identifier", "type_identifier",
  "number_literal", "string_literal", "char_literal",
] as const;

export type NodeType = (typeof NODE_TYPES)[number] | "ERROR";

// biome-ignore format: many names a line
export type Field =
  | "alternative" | "argument" | "arguments" | "body" | "condition" | "consequence" | "declarator"
  | "field" | "function" | "indices" | "initializer" | "left" | "name" | "parameters" | "right"
  | "size" | "type" | "update" | "value";

/** A piece of a program. */
export interface Node {
  type: NodeType;
  /** Its part in its parent. */
  field?: Field;
  start: number;
  end: number;
  line: number;
  text: string;
  /** For one of the program's own names, the well-known one that it stands for. */
  meaning?: string;
  parent?: Node;
  children: Node[];
  operator?: { start: number; end: number; text: string };
}

/** Where tree-sitter's runtime and its C++ grammar are. */
export interface ParserFiles {
  runtime: string | URL;
  grammar: string | URL;
}
