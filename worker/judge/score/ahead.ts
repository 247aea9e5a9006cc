import type { Campaign } from "../../core/campaign/schema.ts";
import { type Attempt, hasFailed } from "./attempt.ts";

export interface Ahead {
  /** The campaigns must be taken in their order. */
  take: (campaign: Campaign) => Promise<Attempt>;
  /** Ends the runs that are going on. Those that are still wanted start again with the next take. */
  halt: () => Promise<void>;
}

/** Runs the coming cases side by side. A failure changes what is wanted, so it stops the supply. */
export function runAhead(
  campaigns: Campaign[],
  jobs: number,
  isWanted: (campaign: Campaign) => boolean,
  start: (campaign: Campaign, signal: AbortSignal) => Promise<Attempt>,
): Ahead {
  const results = new Map<Campaign, Promise<Attempt>>();
  const running = new Map<Campaign, AbortController>();
  let next = 0;
  let isSupplied = false;

  const launch = (campaign: Campaign): Promise<Attempt> => {
    const stop = new AbortController();
    const result = start(campaign, stop.signal);
    running.set(campaign, stop);
    results.set(campaign, result);
    void result
      .then(hasFailed, () => true)
      .then((isFailure) => {
        running.delete(campaign);
        isSupplied &&= !isFailure;
        supply();
      });
    return result;
  };
  const supply = (): void => {
    for (; isSupplied && running.size < jobs && next < campaigns.length; next++) {
      if (!results.has(campaigns[next]) && isWanted(campaigns[next])) launch(campaigns[next]);
    }
  };

  return {
    take: (campaign) => {
      const known = results.get(campaign);
      if (known) return known;
      [next, isSupplied] = [campaigns.indexOf(campaign) + 1, true];
      const result = launch(campaign);
      supply();
      return result;
    },
    halt: async () => {
      isSupplied = false;
      const ending = [...running].map(async ([campaign, stop]) => {
        const result = results.get(campaign);
        results.delete(campaign);
        stop.abort();
        await result?.catch(() => {});
        running.delete(campaign);
      });
      await Promise.all(ending);
    },
  };
}
