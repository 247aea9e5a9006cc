import type { Diagnostic, Finding } from "../../report.ts";
import type { Build } from "../build.ts";
import { unfolded } from "../macros.ts";
import { complaintsIn } from "../messages/complaints.ts";
import { isCode, tokensOf } from "../tokens.ts";
import type { Facts } from "./check.ts";
import * as CHECKS from "./checks/index.ts";

const MOST_OF_A_KIND = 10;

/** What the source and the compiler show, by line. */
export function diagnose(build: Build, finding: Finding | null, reopened: number[]): Diagnostic[] {
  const tokens = tokensOf(build.source.text);
  const complaints = complaintsIn(build.messages, build.source.text);
  const facts: Facts = {
    ...build,
    tokens,
    code: tokens.filter(isCode),
    unfolded: unfolded(tokens, build.source.text),
    complaints,
    firstError:
      finding?.verdict === "compile-error" ? complaints.find(({ isError }) => isError) : undefined,
    finding,
    reopened,
  };
  const all = Object.values(CHECKS)
    .filter(({ languages = ["c++", "c"] }) => languages.includes(build.language))
    .flatMap(({ code, find }) => {
      const distinct = new Map(find(facts).map((seen) => [`${seen.line} ${seen.message}`, seen]));
      return [...distinct.values()].slice(0, MOST_OF_A_KIND).map((seen) => ({ code, ...seen }));
    });
  return all
    .filter(({ code }) => !(code === "compile-error" && explainsError(all)))
    .sort((left, right) => left.line - right.line);
}

export const explainsError = (diagnostics: Diagnostic[]): boolean =>
  Object.values(CHECKS).some(
    (check) => check.explainsError && diagnostics.some(({ code }) => code === check.code),
  );
