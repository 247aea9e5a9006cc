// Clang drops an array that is hardly used. GCC keeps it, and then cannot link the program.
import { isCode, partnerOf, tokensOf } from "../../../../worker/judge/host.ts";

/** The arrays that are declared outside all braces, and are not private to the file. */
function globalArraysIn(text: string): string[] {
  const code = tokensOf(text).filter(isCode);
  const names: string[] = [];
  let [isPlain, isValue] = [true, false];
  for (let at = 0; at < code.length; at++) {
    const { kind, text } = code[at];
    if (/^(?:typedef|using|extern|template|static|const|constexpr|operator)$/.test(text))
      isPlain = false;
    if (/^[=,;]$/.test(text)) isValue = text === "=";
    if (text === ";") isPlain = true;
    const isArray =
      kind === "word" && code[at + 1]?.text === "[" && !/^[[\]]$/.test(code[at + 2]?.text);
    if (isArray && isPlain && !isValue && /^[\w,>*}]+$/.test(code[at - 1]?.text ?? ""))
      names.push(text);
    if (/^[([{]$/.test(text)) {
      const isBody = text === "{" && code[at - 1]?.text === ")";
      at = partnerOf(code, at);
      if (at < 0) return [];
      if (isBody) [isPlain, isValue] = [true, false];
    }
  }
  return names;
}

/** The text, which now compiles only if its arrays lie within the 2 GiB that GCC's code can reach. */
export function withSizeCheck(text: string): string {
  const sizes = globalArraysIn(text).map((name) => ` + sizeof(::${name})`);
  return sizes[0]
    ? `${text}\n\nstatic_assert(0ull${sizes.join("")} < 1ull << 31, "array is too large");\n`
    : text;
}
