// Clang drops an array that is hardly used. GCC keeps it, and then cannot link the program.
import { errorsIn, isCode, partnerOf, tokensOf } from "../../../../worker/judge/host.ts";
import type { Product } from "./compiler/clang.ts";

/** What seem to be arrays outside all braces, and not private to the file. The compiler has the last word. */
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

/** Compiles a text only if its arrays lie within the 2 GiB that GCC's code can reach. */
export async function sizeChecked(
  text: string,
  compile: (text: string) => Promise<Product>,
): Promise<Product> {
  const sizes = [...new Set(globalArraysIn(text))].map((name) => ` + sizeof(::${name})`);
  if (!sizes[0]) return compile(text);
  const check = `static_assert(0ull${sizes.join("")} < 1ull << 31, "array is too large");`;
  const product = await compile(`${text}\n\n${check}\n`);
  const lines = text.split("\n").length;
  // Any other error in the added line is ours, and must not become the program's.
  const isOurs = errorsIn(product.messages).some(
    ({ kind, places }) => kind !== "too-large" && places.some(({ line }) => line > lines),
  );
  return isOurs ? compile(text) : product;
}
