// Weighs the models of known mistakes against what a program printed.
import type { Campaign } from "../../../core/campaign/schema.ts";
import { solveValid } from "../../../core/solver/solve.ts";
import { type Attempt, sizeOf } from "../../score/attempt.ts";
import * as MISTAKES from "./mistakes/index.ts";
import { type Mistake, type Model, TIE_BREAKS } from "./model.ts";

/** Wrong answers, each to another right time, that a model must predict to be named. */
const PROOF = 4;
/** More are sought while they come cheaply. */
const AMPLE_PROOF = 8;
/** Two decimals are enough for the task, so a program may print no more. */
const COARSEST_ROUNDING = 0.0101;
/** Allows for six significant digits, and for sums kept in floats. */
const RELATIVE_ERROR = 2e-5;
/** Telling variants of one mistake apart is worth only cheap cases. */
const CHEAP_SIZE = 100;

export interface Suspect {
  code: Mistake["code"];
  model: Model;
  /** The right times of the wrong answers that it has predicted. */
  predicted: Set<number>;
}

const isWrong = ({ printed, hours }: Attempt): boolean => Math.abs(printed - hours) > 0.01;

/** The models of every mistake, fitted to the wrong answers, that all the runs leave standing. */
export function suspectsFor(attempts: Attempt[]): Suspect[] {
  const wrong = attempts.filter(isWrong).sort((left, right) => sizeOf(left) - sizeOf(right));
  if (wrong.length === 0) return [];
  const suspects = Object.values(MISTAKES)
    .flat()
    .flatMap(({ code, models }) =>
      models(wrong).map((model) => ({ code, model, predicted: new Set<number>() })),
    );
  return standing(suspects, attempts).filter(({ model }) =>
    wrong.some(({ campaign }) => model.predict(campaign, TIE_BREAKS[0]) !== undefined),
  );
}

/** The suspects that withstand these runs. */
export function standing(suspects: Suspect[], attempts: Attempt[]): Suspect[] {
  // Small cases go first, as they cost a model far less, and wrong answers, which rule out more.
  const rankOf = (attempt: Attempt): number => sizeOf(attempt) * (isWrong(attempt) ? 1 : 3);
  const evidence = attempts.toSorted((left, right) => rankOf(left) - rankOf(right));
  return suspects.filter((suspect) => evidence.every((attempt) => withstands(suspect, attempt)));
}

export const isProven = ({ predicted }: Suspect): boolean => predicted.size >= PROOF;

/** Whether a run leaves a model standing. A wrong answer that it predicts counts towards its proof. */
function withstands({ model, predicted }: Suspect, attempt: Attempt): boolean {
  const { campaign, printed, hours, mishap } = attempt;
  if (mishap) return true;
  const prediction = model.predict(campaign, TIE_BREAKS[0]);
  // A model with no plan to offer cannot say what a program would print.
  if (prediction === undefined || !Number.isFinite(prediction)) return true;

  const margin = model.isExact ? 1e-7 : roundingIn(attempt) + RELATIVE_ERROR * Math.abs(prediction);
  if (Math.abs(printed - prediction) <= margin) {
    const isExplained = Math.abs(prediction - hours) > Math.max(0.01, 2 * margin);
    if (isExplained) predicted.add(hours);
    return true;
  }
  return dependsOnTies(model, campaign, prediction);
}

/** Whether running a case would tell suspects apart, or add to the proof of one. */
export function isDecidedBy(suspects: Suspect[], campaign: Campaign): boolean {
  const isContested = new Set(suspects.map(({ model }) => model.message)).size > 1;
  const wanted = campaign.states.length <= CHEAP_SIZE ? AMPLE_PROOF : PROOF;
  if (!isContested && suspects.every(({ predicted }) => predicted.size >= wanted)) return false;

  const { hours } = solveValid(campaign);
  const predictions = suspects.map(({ model }) => model.predict(campaign, TIE_BREAKS[0]) ?? hours);
  const addsProof = ({ predicted }: Suspect, index: number): boolean =>
    predicted.size < wanted && !predicted.has(hours) && Math.abs(predictions[index] - hours) > 0.01;
  const spread = Math.max(...predictions) - Math.min(...predictions);
  return (isContested && spread > COARSEST_ROUNDING) || suspects.some(addsProof);
}

function dependsOnTies(
  { predict, sortsBy }: Model,
  campaign: Campaign,
  prediction: number,
): boolean {
  if (!sortsBy) return false;
  const keys = new Set(campaign.states.map(sortsBy));
  const kinds = new Set(campaign.states.map(({ a, b }) => `${a} ${b}`));
  return (
    keys.size < kinds.size &&
    TIE_BREAKS.slice(1).some(
      (tie) => !(Math.abs(Number(predict(campaign, tie)) - prediction) < 1e-7),
    )
  );
}

export function roundingIn({ output }: Attempt): number {
  const decimals = /\.(\d+)\s*$/.exec(output)?.[1].length ?? 0;
  return Math.min(COARSEST_ROUNDING, 10 ** -decimals);
}
