import { BUDGETS } from "../budget.ts";
import type { CauseCode } from "../report.ts";
import type { Program } from "./edit.ts";

/**
 * The causes that are wrong ideas, each with how many slips can make a right method look like it.
 * More small changes than that would at best happen to replace the idea.
 */
const WRONG_IDEAS: Partial<Record<CauseCode, number>> = {
  greedy: 0,
  "counted-twice": 0,
  "split-team": 0,
  "early-vote": 1,
};

/** How many slips the program may be searched for. */
export const mostSlipsIn = ({ finding }: Program): number =>
  (finding?.cause ? WRONG_IDEAS[finding.cause.code] : undefined) ?? BUDGETS.slips;
