import { diagnosticWords as words } from "../../../wording/index.ts";
import { includesIn } from "../../tokens.ts";
import type { Check } from "../check.ts";

/** Parts of the standard library that came late: their header, and the first GCC to have them. */
const LATE: [names: RegExp, header: string, gcc: number][] = [
  [/^v?format(?:_to)?$/, "format", 13],
  [/^print(?:ln)?$/, "print", 14],
  [/^(?:ranges|views)$/, "ranges", 10],
  [/^span$/, "span", 10],
  [/^numbers$/, "numbers", 10],
  [/^(?:zip|enumerate|pairwise|fold_left)$/, "ranges", 13],
  [/^flat_(?:map|set)$/, "flat_map", 15],
];

/** The program asks rightly for something that this compiler's library does not have yet. */
export const oldCompiler: Check = {
  code: "old-compiler",
  languages: ["c++"],
  explainsError: true,
  find: ({ firstError, compiler = "", source, tokens, code }) => {
    const [name] = firstError?.terms ?? [];
    const [, header, gcc] = LATE.find(([names]) => names.test(name)) ?? [];
    const line = firstError?.places[0]?.line;
    if (!gcc || !line) return [];
    const included = includesIn(tokens, source.text).map((include) => include.name);
    const at = code.findIndex((token) => token.text === name && token.line === line);
    // A student's own print(table) has no format string.
    const isLibrarys =
      code[at - 1]?.text === "::" ||
      code[at + 1]?.text === "::" ||
      /^(?:<|R?".*)$/.test(code[at + (name === "span" ? 1 : 2)]?.text);
    const isAsked =
      firstError.kind === "no-header" ||
      (firstError.kind === "unknown-name" &&
        isLibrarys &&
        [header, "bits/stdc++.h"].some((each) => included.includes(`${each}`)));
    const version = Number(/^(?!.*clang).*? (\d+)\.\d/.exec(compiler)?.[1] ?? 0);
    return isAsked && compiler && version < gcc
      ? [{ line, name, message: words.oldCompiler(name, compiler, gcc) }]
      : [];
  },
};
