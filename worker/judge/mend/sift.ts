// The second stage: runs a draft's edits on small cases, to leave the few that are worth a compile.

import type { Campaign } from "../../core/campaign/schema.ts";
import { write } from "../../core/campaign/write.ts";
import { isCheckpoint } from "../../core/cases/checkpoints.ts";
import { freshCases } from "../../core/cases/fresh.ts";
import { generate } from "../../core/cases/generate.ts";
import { suite } from "../../core/cases/suite.ts";
import { hoursOf, numeralIn } from "../../core/check/numeral.ts";
import { solveValid } from "../../core/solver/solve.ts";
import { BUDGETS } from "../budget.ts";
import type { Draft } from "../instrument/draft.ts";
import type { Outcome } from "../instrument/switchboard.ts";
import { type Edit, GRADES } from "./edit.ts";
import { describeCase, type Ledger } from "./fates.ts";

const SMALL = 12;
/** Every edit is run on so many of the failing cases, and on the rest only if it mends one of those. */
const SCREENING_CASES = 4;
/** In cases put right. */
const CHECKPOINT_WORTH = 3;
/** Nothing to a cubic program, and too much for an exponential one. */
const MIDDLING = { shape: "b-equals-a", n: 30, k: 30, seed: 1 } as const;

export const isSmall = ({ states }: Campaign): boolean => states.length <= SMALL;
const cubeOf = ({ k, states }: Campaign): number => states.length * (k + 1) ** 2;

/** The steps that an edit may take, beyond what the program's own run suggests. */
function spareSteps(campaign: Campaign, isMeasured: boolean): number {
  // With no run to go by, a table of 500 by 500 may be filled for each team size.
  const forTables = isMeasured ? 1e5 : 3e5 * (campaign.k + 1);
  const forCubicLoops = 20 * cubeOf(campaign);
  const forSubsets = 40 * 2 ** Math.min(campaign.states.length, SMALL + 2);
  return forTables + forCubicLoops + forSubsets;
}

/** Cases of the kinds that tell most edits from a fix. */
export function siftingCases(subtask: number | undefined): Campaign[] {
  const small = suite(subtask).filter(
    ({ campaign }) => campaign.states.length <= 7 && !isCheckpoint(campaign),
  );
  const drawn = freshCases(subtask, 1).filter((campaign) => isSmall(campaign) && campaign.k > 2);
  // Twelve drawn ones take turns with every seventh of the suite's, which spans its corners.
  return drawn
    .slice(0, 12)
    .flatMap((campaign, index) => [campaign, small[index * 7]?.campaign ?? campaign]);
}

type Baseline = Outcome & { passes: boolean };

export interface Sifter {
  /** The first case on which the draft, with no edit, does as `fits` asks. */
  firstWhere: (
    cases: Campaign[],
    fits: (baseline: Baseline) => boolean,
  ) => Promise<Campaign | undefined>;
  /** Those that pass every case, and whose changed test, if any, goes both ways. */
  passing: (edits: Edit[], cases: Campaign[]) => Promise<Edit[]>;
  /** Those that get through a middling case in few steps. With no edit given, whether the draft does. */
  quick: (edits: Edit[]) => Promise<Edit[]>;
  isQuick: () => Promise<boolean>;
  /** Those that pass further checkpoints or put most cases right, and spoil none, as the first of two slips would. */
  advancing: (edits: Edit[], cases: Campaign[], checkpoints: Campaign[]) => Promise<Edit[]>;
}

export function sifterOf({ idOf, run }: Draft, note: Ledger): Sifter {
  const baselines = new Map<Campaign, Promise<Baseline>>();
  const branches = new Map<Edit, Set<string>>();
  const spent = new Map<Campaign, number>();
  const cutOn = new Map<Edit, Campaign>();
  let hasBeenCut = false;
  const runAll = (edits: Edit[], campaign: Campaign, steps: number): Promise<Outcome[]> =>
    run(
      edits.map((edit) => Number(idOf(edit))),
      write(campaign),
      Math.min(BUDGETS.mostSteps, steps),
    );
  const isRight = ({ output, isCut }: Outcome, hours: number): boolean => {
    const numeral = numeralIn(output);
    return !isCut && !!numeral && Math.abs(hoursOf(numeral) - hours) <= 0.01;
  };

  const baseline = (campaign: Campaign): Promise<Baseline> => {
    const steps = Math.min(
      BUDGETS.mostSteps,
      BUDGETS.idleSteps + 8 * cubeOf(campaign),
      // A program that runs away on one case may on all, and is not waited for again.
      hasBeenCut ? spareSteps(campaign, false) : Infinity,
    );
    const known =
      baselines.get(campaign) ??
      run([0], write(campaign), steps).then(([outcome]) => {
        hasBeenCut ||= outcome.isCut;
        return { ...outcome, passes: isRight(outcome, solveValid(campaign).hours) };
      });
    baselines.set(campaign, known);
    return known;
  };

  async function passingOne(edits: Edit[], campaign: Campaign): Promise<Edit[]> {
    if (edits.length === 0) return [];
    const { steps, isCut } = await baseline(campaign);
    // A slip may cut the work short, and a run that crashed or ran away is no measure.
    const usual = isCut ? 0 : steps;
    const outcomes = await runAll(edits, campaign, 3 * usual + spareSteps(campaign, usual > 0));
    const { hours } = solveValid(campaign);
    return edits.filter((edit, index) => {
      const outcome = outcomes[index];
      branches.set(edit, new Set([...(branches.get(edit) ?? []), ...outcome.branches]));
      if (outcome.isCut) cutOn.set(edit, campaign);
      if (!isRight(outcome, hours))
        note(
          edit,
          "refuted",
          `it ${outcome.isCut ? "crashes or runs away" : "is wrong"} on ${describeCase(campaign)}`,
        );
      return isRight(outcome, hours);
    });
  }

  /** As many of the edits as a large case's budget has room for. */
  async function afforded(edits: Edit[], campaign: Campaign): Promise<Edit[]> {
    if (isSmall(campaign) || edits.length === 0) return edits;
    const each = Math.min(
      Math.max((await baseline(campaign)).steps, cubeOf(campaign)),
      BUDGETS.largeCaseSteps / 8,
    );
    const before = spent.get(campaign) ?? 0;
    const count = Math.max(0, Math.ceil((BUDGETS.largeCaseSteps - before) / each));
    spent.set(campaign, before + each * Math.min(count, edits.length));
    for (const edit of edits.slice(count))
      note(edit, "untried", `no steps are left for ${describeCase(campaign)}`);
    return edits.slice(0, count);
  }

  const middling = generate(MIDDLING);
  return {
    firstWhere: async (cases, fits) => {
      for (const campaign of cases) if (fits(await baseline(campaign))) return campaign;
      return undefined;
    },
    passing: async (edits, cases) => {
      let alive = edits;
      for (const campaign of cases)
        alive = await passingOne(await afforded(alive, campaign), campaign);
      return alive.filter((edit) => {
        const [only, other] = branches.get(edit) ?? [];
        if (only && !other) note(edit, "withheld", `it only makes a test always ${only}`);
        return !only || other;
      });
    },
    quick: async (edits) => {
      const outcomes = await runAll(edits, middling, BUDGETS.middlingSteps);
      return edits.filter((_, index) => !outcomes[index].isCut);
    },
    isQuick: async () => !(await run([0], write(middling), BUDGETS.middlingSteps))[0].isCut,
    advancing: async (edits, cases, checkpoints) => {
      const [passed, failed]: Campaign[][] = [[], []];
      for (const campaign of cases.filter((one) => isSmall(one) && !isCheckpoint(one)))
        ((await baseline(campaign)).passes ? passed : failed).push(campaign);
      // One that crashes or runs away on the smallest failing case has not mended that failure.
      let harmless = edits.filter((edit) => cutOn.get(edit) !== cases[0]);
      for (const campaign of passed.toSorted((x, y) => y.k - x.k).slice(0, 3))
        harmless = await passingOne(harmless, campaign);

      const gains = new Map<Edit, number>();
      const screening = failed
        .toSorted((x, y) => x.k - y.k)
        .filter((_, index) => index % Math.ceil(failed.length / SCREENING_CASES) === 0);
      for (const campaign of new Set([...screening, ...failed])) {
        const tried = screening.includes(campaign) ? harmless : [...gains.keys()];
        for (const edit of await passingOne(tried, campaign))
          gains.set(edit, (gains.get(edit) ?? 0) + 1);
      }
      // Each checkpoint that an edit passes, before it fails one, is a whole rule put right.
      let ahead = harmless;
      for (const campaign of checkpoints) {
        if ((await baseline(campaign)).passes) {
          passed.push(campaign);
          continue;
        }
        ahead = await passingOne(ahead, campaign);
        for (const edit of ahead) gains.set(edit, (gains.get(edit) ?? 0) + CHECKPOINT_WORTH);
      }
      let best = edits.filter((edit) => gains.has(edit));
      for (const campaign of passed) best = await passingOne(best, campaign);
      const worthOf = (edit: Edit): number => Number(gains.get(edit)) - GRADES.indexOf(edit.grade);
      return best.sort((x, y) => worthOf(y) - worthOf(x));
    },
  };
}
