// Which files could hold a program, and why one of them cannot be judged.
import { readFileSync, type Stats } from "node:fs";
import { basename, extname } from "node:path";
import { decode } from "../../core/campaign/reader/decode.ts";
import { type BytePath, bytesOf } from "../common/names.ts";
import { builderOf, misnamed, OTHER_LANGUAGES } from "../toolchain/languages.ts";

export const HEADER = /\.(?:h|hh|hpp|hxx|inc|inl|tcc)$/i;
const KINDS: [RegExp, string][] = [
  [/\.(?:zip|7z|rar|tar|t?gz|xz|bz2|lzh|zst)$/i, "it is an archive; unpack it"],
  [/\.(?:docx?|pdf|rtfd?|odt|pages|wps|pptx?)$/i, "it is a document; ask for the source file"],
  [/\.ipynb$/i, "it is a notebook; export its code as a .py file"],
  [/\.(?:url|webloc|lnk)$/i, "it is a link; ask for the source file"],
];
const SIGN_OF_CODE = /#\s*include|\bmain\s*\(|\binput\(\)|\bstdin\b|\bopen\(0\)/;
const LARGEST_READ = 2 ** 22;

export const isSource = (path: BytePath): boolean => !!builderOf(path);

/** Nothing, for a source that can be judged and for a file that holds no program. */
export function obstacleIn(path: BytePath, stats: Stats): string | undefined {
  // A pipe or a device could be read for ever.
  if (!stats.isFile()) return "it is not a plain file";
  if (isSource(path)) return undefined;
  const [language] = OTHER_LANGUAGES[extname(path).toLowerCase()] ?? [];
  if (language) return `it is ${language}, which election does not build`;
  const [, kind] = KINDS.find(([ending]) => ending.test(path)) ?? [];
  if (kind) return kind;

  const text = stats.size < LARGEST_READ ? decode(readFileSync(bytesOf(path))) : "";
  const holdsCode =
    !text.includes("\0") && (HEADER.test(path) ? /\bmain\s*\(/ : SIGN_OF_CODE).test(text);
  if (!holdsCode && !misnamed(basename(path))) return undefined;
  return /\.(?:html?|md)$/i.test(path)
    ? "it is a page with code in it; save that code as a source file"
    : "it needs its language's ending, such as .cpp or .py; rename it";
}
