// A program that is written for one subtask often gives up on every other input.
import type { Campaign } from "../../core/campaign/schema.ts";
import { subtasksOf } from "../../core/campaign/subtasks.ts";
import { suite } from "../../core/cases/suite.ts";
import { type Attempt, hasFailed } from "../score/attempt.ts";
import type { Inquiry } from "./inquiry.ts";
import { runMore } from "./survey.ts";

/** The narrowest first. Where only N ≤ 20 or N ≤ 100 is attempted, the small failures lie inside anyway. */
const TARGETS = [1, 2, 3, 6];
/** So many different right answers must have got the same output. */
const PROOF = 6;
const MOST_STATES = 20;

/** The subtask outside which the program prints one constant or nothing, if it varies and fails inside. */
export async function targetOf(inquiry: Inquiry): Promise<number | undefined> {
  const { attempts, subtask } = inquiry;
  const scored = [...attempts];
  const outputsOf = (runs: Attempt[]): number => new Set(runs.map(({ output }) => output)).size;
  let cases: Campaign[] | undefined;

  for (const target of TARGETS) {
    const isInside = ({ campaign }: Pick<Attempt, "campaign">): boolean =>
      subtasksOf(campaign).includes(target);
    const outside = (): Attempt[] => attempts.filter((run) => !isInside(run));
    const inside = scored.filter(isInside);
    const givesUp = (): boolean =>
      outputsOf(inside) > 1 &&
      outputsOf(outside()) <= 1 &&
      outside().every(({ verdict }) => verdict !== "time-out" && verdict !== "memory");
    const isProven = (): boolean => new Set(outside().map(({ hours }) => hours)).size >= PROOF;
    if (!givesUp()) continue;
    cases ??= suite(subtask)
      .map(({ campaign }) => campaign)
      .filter(({ states }) => states.length <= MOST_STATES);
    await runMore(
      inquiry,
      cases,
      2 * PROOF,
      (campaign) => !isInside({ campaign }) && givesUp() && !isProven(),
    );
    if (givesUp() && isProven()) return inside.some(hasFailed) ? target : undefined;
  }
  return undefined;
}
