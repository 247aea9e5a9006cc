// What the build supplies.

/** The addresses of the judge page's workers, and of its reader of files, which change with their content. */
declare const WORKER_URLS: Record<"compiler" | "engine" | "reader" | "runner", string>;

/** The addresses of tree-sitter's runtime and its C++ grammar. */
declare const PARSER_FILES: Record<"runtime" | "grammar", string>;

/** The compiler's files, gzipped, by their names in its package. */
declare const COMPILER_FILES: Record<string, { url: string; bytes: number }>;

declare module "*.cpp" {
  const text: string;
  export default text;
}

declare module "*.c" {
  const text: string;
  export default text;
}

declare module "*.h" {
  const text: string;
  export default text;
}
