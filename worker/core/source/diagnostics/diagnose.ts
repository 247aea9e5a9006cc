import type { Diagnostic, Finding } from "../../judge/report.ts";
import type { Build } from "../build.ts";
import { complaintsIn } from "../messages.ts";
import { isCode, tokensOf } from "../tokens.ts";
import type { Facts } from "./check.ts";
import * as CHECKS from "./checks/index.ts";

const MOST_OF_A_KIND = 10;

/** What the source and the compiler show, by line. */
export function diagnose(build: Build, finding: Finding | null, reopened: number[]): Diagnostic[] {
  const tokens = tokensOf(build.source.text);
  const complaints = complaintsIn(build.messages);
  const facts: Facts = {
    ...build,
    tokens,
    code: tokens.filter(isCode),
    complaints,
    finding,
    reopened,
  };
  const all = Object.values(CHECKS)
    .filter(({ languages = ["c++", "c"] }) => languages.includes(build.language))
    .flatMap(({ code, find }) => {
      const distinct = new Map(find(facts).map((seen) => [`${seen.line} ${seen.message}`, seen]));
      return [...distinct.values()].slice(0, MOST_OF_A_KIND).map((seen) => ({ code, ...seen }));
    });
  // The compiler's own error is only the effect of these.
  const isExplained = all.some(({ code }) => ["character", "stand-in"].includes(code));
  return all
    .filter(({ code }) => !(isExplained && code === "compile-error"))
    .sort((left, right) => left.line - right.line);
}
