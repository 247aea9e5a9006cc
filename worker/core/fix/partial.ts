import { type Attempt, sizeOf } from "../judge/score/attempt.ts";
import type { Trial } from "../judge/score/trial.ts";
import { spelled } from "../source/tokens.ts";
import type { Program } from "./syntax/program.ts";
import { sizesIn } from "./syntax/sizes.ts";

/**
 * Whether a program was written for small inputs alone, so that a mended copy may fail past `size`.
 * The limit must be the original's own: an edit that brings one only trades a fault for another.
 */
export async function isBuiltFor(
  size: number,
  failure: Attempt,
  program: Program,
  original?: Trial,
): Promise<boolean> {
  const states = sizeOf(failure);
  const failingSize = Number.parseInt(program.finding?.input || "0", 10);
  if (failingSize > size) return false;

  const code = spelled(program.code);
  const tested = [...code.matchAll(/\b(?:assert|if) \( n (?:<=?|>=?) (\d+) \)/gi)].map(([, most]) =>
    Number(most),
  );
  const limits = [...tested, ...sizesIn(program).map(({ value }) => value)];
  const isExponential = /\b1(?:LL|ll)? << \(? ?[nN]\b|next_permutation/.test(code);
  if (limits.some((most) => most >= size && most <= states + 1) || (isExponential && size <= 20))
    return true;

  if (failure.verdict !== "time-out" && failure.verdict !== "memory") return false;
  return !!original && (await original.tryOn(failure.campaign)).verdict === failure.verdict;
}
