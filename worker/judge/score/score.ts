import type { Example } from "../../core/campaign/examples.ts";
import type { Campaign } from "../../core/campaign/schema.ts";
import { runAhead } from "./ahead.ts";
import { type Attempt, hasFailed } from "./attempt.ts";
import { CLEARLY_OVER, type Trial } from "./trial.ts";

export interface ScoreOptions {
  jobs?: number;
  /** Asked of each case in its turn. Once it refuses a case, it must go on refusing it. */
  isWanted?: (campaign: Campaign) => boolean;
  signal?: AbortSignal;
}

/** Each case in order, with its run if it was wanted. However many run at once, the results are the same. */
export async function* scored(
  cases: Iterable<Example>,
  trial: Trial,
  { jobs = 1, isWanted = () => true, signal }: ScoreOptions,
): AsyncGenerator<{ name: string; result?: Attempt }> {
  const listed = jobs > 1 ? [...cases] : undefined;
  const ahead =
    listed &&
    runAhead(
      listed.map(({ campaign }) => campaign),
      jobs,
      isWanted,
      (campaign, stop) => trial.tryOn(campaign, 1, stop),
    );
  const halt = (): unknown => ahead?.halt();
  signal?.addEventListener("abort", halt);
  let isClearlySlow = false;
  try {
    for (const { name, campaign } of listed ?? cases) {
      signal?.throwIfAborted();
      if (!isWanted(campaign)) {
        yield { name };
        continue;
      }
      let result = await (ahead?.take(campaign) ?? trial.tryOn(campaign));
      if (hasFailed(result)) await halt();
      // The machine may have stalled, unless the program is already known to be too slow.
      if (result.verdict === "time-out" && !isClearlySlow) {
        trial.stretch();
        result = await trial.tryOn(campaign, CLEARLY_OVER);
      }
      isClearlySlow ||= result.seconds >= CLEARLY_OVER * trial.timeout;
      yield { name, result };
    }
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener("abort", halt);
    await halt();
  }
}
