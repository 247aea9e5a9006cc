import type { Splice } from "./text.ts";
import { includesIn, isLive, tokensOf } from "./tokens.ts";

/** Names that only Microsoft's compiler has, and what every compiler has for them. */
const STANDARD: Record<string, string> = {
  scanf_s: "scanf",
  sscanf_s: "sscanf",
  fscanf_s: "fscanf",
  printf_s: "printf",
  fprintf_s: "fprintf",
  __int64: "long long",
  __int32: "int",
  _tmain: "main",
  _TCHAR: "char",
};
const HEADERS = /^(?:stdafx|pch|tchar|targetver)\.h$/i;

/** Each such name or header, with what should stand in its place. */
export function visualStudioIn(text: string): (Splice & { name: string; line: number })[] {
  const tokens = tokensOf(text);
  const headers = includesIn(tokens, text).filter(({ name }) => HEADERS.test(name));
  const names = tokens.filter((token) => isLive(token) && Object.hasOwn(STANDARD, token.text));
  return [
    // A precompiled header brings the standard ones with it.
    ...headers.map((header) => ({
      ...header,
      text: header.isQuoted ? "#include <bits/stdc++.h>" : "",
    })),
    ...names.map((token) => ({ ...token, name: token.text, text: STANDARD[token.text] })),
  ];
}
