import { TASK_LIMITS } from "../../../core/campaign/limits.ts";
import type { Campaign } from "../../../core/campaign/schema.ts";
import type { Remark, TraitCode } from "../../report.ts";
import { type Attempt, hasFailed, sizeOf } from "../../score/attempt.ts";
import { judgeWords } from "../../wording/index.ts";

type Trait = Remark<TraitCode>;

const FEWEST_FAILURES = 3;
/** A trait is told only if the failures would share it by chance less often than this. */
const CHANCE = 0.002;
/** Small campaigns hide most mistakes, so it says nothing that they pass. */
const SMALL = 7;

const TRAITS = {
  "with-none": ({ campaign }) => campaign.states.some(({ b }) => b === null),
  "all-offer": ({ campaign }) => campaign.states.every(({ b }) => b !== null),
  "one-vote": ({ campaign }) => campaign.k === 1,
  "every-vote": ({ campaign }) => campaign.k === campaign.states.length,
  "spare-states": ({ campaign }) => campaign.k < campaign.states.length,
} satisfies Record<string, (attempt: Attempt) => boolean>;

const ERRORS = {
  "always-high": ({ printed, hours }) => printed > hours,
  "always-low": ({ printed, hours }) => printed < hours,
  rounding: ({ printed, hours }) => Math.abs(printed - hours) <= 1e-4 * hours,
} satisfies Record<string, (attempt: Attempt) => boolean>;

/** A failing campaign without each trait in turn. If one of these fails too, its trait was chance. */
export function withoutTraits({ k, states }: Campaign): Campaign[] {
  const { hours } = TASK_LIMITS;
  return [
    { k, states: states.map(({ a, b }) => ({ a, b: b ?? hours })) },
    { k, states: [...states, { a: hours, b: null }] },
    { k: k + 1, states: [...states, { a: 1, b: null }] },
    { k: states.length, states },
  ];
}

export function isDeafToInput(attempts: Attempt[]): boolean {
  return new Set(attempts.map(({ output }) => output)).size === 1;
}

/**
 * What is true of every wrong answer, and of every failure of whatever kind. Shrunk cases resemble
 * each other, so only the `independent` runs count towards ruling out chance.
 */
export function inCommon(like: Attempt, attempts: Attempt[], independent: Attempt[]): Trait[] {
  const failures = attempts.filter(hasFailed);
  const alike = failures.filter(({ verdict }) => verdict === like.verdict);
  if (alike.length < FEWEST_FAILURES) return [];
  const told = (code: keyof typeof judgeWords.common): Trait => ({
    code,
    message: judgeWords.common[code],
  });
  const passed = attempts.filter((attempt) => !hasFailed(attempt));
  const isWrong = like.verdict === "wrong-answer";
  if (isWrong && isDeafToInput(attempts)) return [told("same-output")];
  const remarks = isWrong ? codesWhere(ERRORS, (holds) => alike.every(holds)).map(told) : [];
  if (passed.length === 0) return isWrong ? [...remarks, told("every-case")] : [];

  const safeSize = Math.min(...failures.map(sizeOf)) - 1;
  if (safeSize >= SMALL && passed.some((attempt) => sizeOf(attempt) <= safeSize)) {
    remarks.push({ code: "large-n", message: judgeWords.onlyAbove(safeSize) });
  }
  const comparable = independent.filter((attempt) => sizeOf(attempt) > safeSize);
  const isTelling = (holds: (attempt: Attempt) => boolean): boolean =>
    failures.every(holds) &&
    (comparable.filter(holds).length / comparable.length) ** comparable.filter(hasFailed).length <
      CHANCE;
  return [...remarks, ...codesWhere(TRAITS, isTelling).map(told)];
}

function codesWhere<Code extends string, Test>(
  tests: Record<Code, Test>,
  accepts: (test: Test) => boolean,
): Code[] {
  return (Object.keys(tests) as Code[]).filter((code) => accepts(tests[code]));
}
