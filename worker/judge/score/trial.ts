import type { Campaign } from "../../core/campaign/schema.ts";
import type { Runner } from "../run.ts";
import { type Attempt, attempt } from "./attempt.ts";

/** A run of this many times the limit would fail on a faster machine too. */
export const CLEARLY_OVER = 2;
const MOST_STRETCH = 3;

export interface TrialOptions {
  timeout: number;
  slowness?: () => number;
  signal?: AbortSignal;
  onRun?: (campaign: Campaign) => void;
}

/** One program, under one time limit. */
export interface Trial {
  timeout: number;
  /** Runs the program on a campaign. `patience` multiplies the time limit. */
  tryOn: (campaign: Campaign, patience?: number, signal?: AbortSignal) => Promise<Attempt>;
  /** Fits the limit to the machine. That takes a moment, so it waits for a run that is late. */
  stretch: () => void;
}

export function trialOf(run: Runner, options: TrialOptions): Trial {
  const { timeout, slowness, onRun } = options;
  const trial: Trial = {
    timeout,
    tryOn: async (campaign, patience = 1, signal = options.signal) => {
      signal?.throwIfAborted();
      onRun?.(campaign);
      const result = await attempt(run, campaign, { seconds: patience * trial.timeout, signal });
      signal?.throwIfAborted();
      const isLate =
        result.seconds > trial.timeout && !["flood", "memory"].includes(result.verdict);
      return isLate ? { ...result, verdict: "time-out" } : result;
    },
    stretch: () => {
      const stretched = Math.floor(10 * timeout * Math.min(slowness?.() ?? 0, MOST_STRETCH)) / 10;
      trial.timeout = Math.max(trial.timeout, stretched);
    },
  };
  return trial;
}
