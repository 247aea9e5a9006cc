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
  names = [...new Set(globalArraysIn(text))],
): Promise<Product> {
  if (!names[0]) return compile(text);
  const sizes = names.map((name) => `+ sizeof(::${name})`);
  const check = ["static_assert(0ull", ...sizes, '< 1ull << 31, "array is too large");'];
  const product = await compile([text, "", ...check, ""].join("\n"));
  // Any other error in the added lines is ours, and must not become the program's.
  const lastLine = text.split("\n").length;
  const ours = errorsIn(product.messages)
    .filter(({ kind }) => kind !== "too-large")
    .flatMap(({ places }) => places.map(({ line }) => line).filter((line) => line > lastLine));
  if (!ours[0]) return product;
  const known = names.filter((_, index) => !ours.includes(lastLine + 3 + index));
  return sizeChecked(text, compile, known.length < names.length ? known : []);
}
