import { diagnosticWords as words } from "../../../wording/index.ts";
import { pastingsIn } from "../../pasted.ts";
import type { Check } from "../check.ts";

export const pasted: Check = {
  code: "pasted",
  languages: ["c++", "c", "python", "javascript"],
  explainsError: true,
  find: ({ source, finding }) =>
    finding?.verdict === "compile-error"
      ? pastingsIn(source.text).map(({ kind, line }) => ({ line, message: words.pasted[kind] }))
      : [],
};
