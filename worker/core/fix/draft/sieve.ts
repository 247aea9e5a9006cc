import type { Campaign } from "../../campaign/schema.ts";
import { write } from "../../campaign/write.ts";
import { decodeOutput, hoursOf, numeralIn } from "../../check/numeral.ts";
import { hasSanitizerReport } from "../../judge/score/standard-error.ts";
import { solveValid } from "../../solver/solve.ts";
import type { Draft } from "./draft.ts";
import { END_OF_RUN, STEPS_TAKEN } from "./harness.ts";

const BATCH = 100;
/** Enough for a program that fills its largest tables whatever the input. */
const MOST_IDLE_STEPS = 2e7;
const MOST_STEPS = 1e9;
const FEW_STEPS = 2e6;
const STEPS_A_SECOND = 1e7;

export interface Sieve {
  /** Those of the edits that get a case right. */
  passing: (ids: number[], campaign: Campaign) => Promise<number[]>;
  /** How the draft does with no edit, whether a crash or a check cuts it short, and its steps. */
  baseline: (campaign: Campaign) => Promise<{ passes: boolean; isCut: boolean; steps: number }>;
  /** Whether an edit gets through a case in few steps, whatever it prints. */
  isQuick: (id: number, campaign: Campaign) => Promise<boolean>;
}

export function sieveOf({ run, isChecked }: Draft, jobs: number, signal: AbortSignal): Sieve {
  const answers = new WeakMap<Campaign, number>();
  const baselines = new WeakMap<Campaign, ReturnType<Sieve["baseline"]>>();

  /** The verdicts on as many of the edits as one run gets through, which is at least one. */
  async function runBatch(ids: number[], campaign: Campaign, steps: number) {
    signal.throwIfAborted();
    const hours = answers.get(campaign) ?? solveValid(campaign).hours;
    answers.set(campaign, hours);
    const env = { ELECTION_EDITS: ids.join(), ELECTION_STEPS: `${Math.ceil(steps)}` };
    const ran = await run(write(campaign), { seconds: 1 + steps / STEPS_A_SECOND, env, signal });
    const isRight = (output: string): boolean => {
      const numeral = numeralIn(output);
      return !!numeral && Math.abs(hoursOf(numeral) - hours) <= 0.01;
    };
    const parts = decodeOutput(ran.output).split(END_OF_RUN);
    const errors = ran.errors ?? "";
    const verdicts =
      parts.length > 1
        ? parts
            .slice(1, ids.length + 1)
            .map((next, index) => next[0] === "." && isRight(parts[index].slice(index && 1)))
        : [!ran.mishap && isRight(parts[0]) && !(isChecked && hasSanitizerReport(errors))];
    const taken = Number.parseInt(errors.split(STEPS_TAKEN)[1], 10);
    return {
      verdicts,
      isCut: Number.isNaN(taken) || hasSanitizerReport(errors),
      steps: taken || 0,
    };
  }

  const cubeOf = ({ k, states }: Campaign): number => states.length * (k + 1) ** 2;
  const baseline: Sieve["baseline"] = (campaign) => {
    const known =
      baselines.get(campaign) ??
      runBatch([0], campaign, Math.min(MOST_STEPS, MOST_IDLE_STEPS + 8 * cubeOf(campaign))).then(
        ({ verdicts, ...rest }) => ({ passes: verdicts[0], ...rest }),
      );
    baselines.set(campaign, known);
    return known;
  };

  const passing: Sieve["passing"] = async (ids, campaign) => {
    if (ids.length === 0) return [];
    const { steps: usual } = await baseline(campaign);
    // A slip may cut the work short, and a run that crashed has counted nothing.
    const least =
      (usual > 0 ? 1e5 : 3e6) +
      20 * cubeOf(campaign) +
      40 * 2 ** Math.min(campaign.states.length, 14);
    const steps = Math.min(MOST_STEPS, 3 * usual + least);
    const passed = new Set<number>();
    const queue = [...ids];
    const lane = async (): Promise<void> => {
      while (queue.length > 0) {
        const batch = queue.splice(0, Math.min(BATCH, Math.ceil(queue.length / jobs)));
        const { verdicts } = await runBatch(batch, campaign, steps);
        for (const [index, isRight] of verdicts.entries()) if (isRight) passed.add(batch[index]);
        queue.unshift(...batch.slice(verdicts.length));
      }
    };
    const lanes = await Promise.allSettled(Array.from({ length: jobs }, lane));
    for (const result of lanes) if (result.status === "rejected") throw result.reason;
    return ids.filter((id) => passed.has(id));
  };
  const isQuick: Sieve["isQuick"] = async (id, campaign) =>
    !(await runBatch([id], campaign, FEW_STEPS)).isCut;
  return { passing, baseline, isQuick };
}
