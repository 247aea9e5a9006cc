import { generate } from "../../core/cases/generate.ts";
import { sizesIn } from "../cpp/syntax/index.ts";
import { spelled } from "../cpp/tokens.ts";
import { type Attempt, sizeOf } from "../score/attempt.ts";
import type { Trial } from "../score/trial.ts";
import type { Program } from "./edit.ts";

/** The largest N of the subtasks. A partial solution is written for one of them. */
export const SUBTASK_SIZES = [7, 20, 100, 500];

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
  // The first case that is too much for one copy may be just within reach of the other.
  const n = SUBTASK_SIZES.find((most) => most >= states);
  for (const campaign of [generate({ seed: 1, n, k: n, shape: "uniform" }), failure.campaign]) {
    if ((await original?.tryOn(campaign))?.verdict === failure.verdict) return true;
  }
  return false;
}
