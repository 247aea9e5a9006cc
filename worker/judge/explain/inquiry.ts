import type { Campaign } from "../../core/campaign/schema.ts";
import type { Attempt } from "../score/attempt.ts";
import type { Trial } from "../score/trial.ts";

/** What a failure is looked into with. */
export interface Inquiry {
  /** Every run so far. */
  attempts: Attempt[];
  /** Every case tried keeps to it. */
  subtask: number;
  timeout: number;
  tryOn: Trial["tryOn"];
  enter: (stage: "shrinking" | "explaining") => void;
}

/** A run is worth one of a budget, and a slow run more, so that a slow program is reported soon. */
const SECONDS_OF_A_RUN = 0.08;

export const costOf = ({ seconds }: Attempt): number => Math.max(1, seconds / SECONDS_OF_A_RUN);

/** Runs the program once more, and keeps the run as evidence. */
export async function tryKept(
  { attempts, tryOn }: Inquiry,
  campaign: Campaign,
  patience?: number,
): Promise<Attempt> {
  const result = await tryOn(campaign, patience);
  attempts.push(result);
  return result;
}
