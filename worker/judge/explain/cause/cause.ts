import type { Campaign } from "../../../core/campaign/schema.ts";
import { subtasksOf } from "../../../core/campaign/subtasks.ts";
import { write } from "../../../core/campaign/write.ts";
import { suite } from "../../../core/cases/suite.ts";
import { trials } from "../../../core/cases/trials.ts";
import { formatHint } from "../../../core/check/numeral.ts";
import type { Solution } from "../../../core/solver/solution.ts";
import type { Cause, Finding } from "../../report.ts";
import { type Attempt, hasFailed } from "../../score/attempt.ts";
import { judgeWords } from "../../wording/index.ts";
import type { Inquiry } from "../inquiry.ts";
import { isWorthSurveying, runMore, SURVEY_BUDGET } from "../survey.ts";
import { planOfModel } from "./plan.ts";
import { inCommon, isDeafToInput, withoutTraits } from "./shared-traits.ts";
import { isDecidedBy, isProven, type Suspect, standing, suspectsFor } from "./suspects.ts";

const DECIDING_RUNS = 60;
const SPARE_CASES = 150;

export interface Explanation {
  cause: Cause | null;
  /** What is then said of a failure. It is asked last, so that it is true of every run. */
  conclude: (failure: Attempt) => Pick<Finding, "cause" | "common"> & { plan?: Solution };
}

/** The cause of a failure, if one accounts for every run; else what the failures have in common. */
export async function causeOf(smallest: Attempt, inquiry: Inquiry): Promise<Explanation> {
  const { attempts, subtask } = inquiry;
  const cases = suite(subtask).map(({ campaign }) => campaign);
  const suspect = namedFilesCause(attempts)
    ? undefined
    : await provenSuspect(smallest, inquiry, cases);
  let weighed = attempts.length;
  let proven = suspect ? [suspect] : [];
  const causeNow = (): Cause | null => {
    proven = standing(proven, attempts.slice(weighed));
    weighed = attempts.length;
    const [known] = proven.map(({ code, model: { message, value } }) => ({
      code,
      message,
      ...(value && { value }),
    }));
    return namedFilesCause(attempts) ?? known ?? formatCause(smallest, attempts) ?? null;
  };
  if (!causeNow() && isWorthSurveying(smallest)) {
    const isInSubtask = (campaign: Campaign): boolean => subtasksOf(campaign).includes(subtask);
    await runMore(inquiry, withoutTraits(smallest.campaign), SURVEY_BUDGET, isInSubtask);
  }

  const conclude: Explanation["conclude"] = (failure) => {
    const cause = causeNow();
    const inputs = new Set(cases.map(write));
    const independent = attempts.filter(({ input }) => inputs.has(input));
    const common = cause ? [] : inCommon(failure, attempts, independent);
    return { cause, common, plan: planOfModel(failure, proven[0]?.model) };
  };
  return { cause: causeNow(), conclude };
}

async function provenSuspect(
  failure: Attempt,
  inquiry: Inquiry,
  suiteCases: Campaign[],
): Promise<Suspect | undefined> {
  const { attempts, subtask } = inquiry;
  if (failure.mishap) return undefined;
  let suspects = suspectsFor(attempts);
  if (suspects.length === 0) return undefined;
  let weighed = attempts.length;
  const weigh = (): Suspect[] => {
    suspects = standing(suspects, attempts.slice(weighed));
    weighed = attempts.length;
    return suspects;
  };

  const spare = [...trials({ subtask, seed: 0, cases: SPARE_CASES })].map(
    ({ campaign }) => campaign,
  );
  await runMore(inquiry, [...suiteCases, ...spare], DECIDING_RUNS, (campaign) =>
    isDecidedBy(weigh(), campaign),
  );

  // Two mistakes that no case tells apart leave the cause unknown.
  const [first, ...others] = weigh().filter(isProven);
  const isAlone = others.every(({ code }) => code === first.code);
  return first && isAlone ? first : undefined;
}

function namedFilesCause(attempts: Attempt[]): Cause | undefined {
  const isCutOff = attempts.every(hasFailed) && isDeafToInput(attempts);
  return isCutOff && attempts.some(({ usesNamedFiles }) => usesNamedFiles)
    ? { code: "freopen", message: judgeWords.causes.freopen }
    : undefined;
}

/** A way of printing is the cause if every failure shows it, with no wrong number behind it. */
function formatCause(failure: Attempt, attempts: Attempt[]): Cause | undefined {
  const hint = formatHint(failure.output);
  const isAlike = ({ verdict, output, printed, hours }: Attempt): boolean =>
    verdict === "format-error" &&
    formatHint(output).code === hint.code &&
    !(Number.isFinite(printed) && Math.abs(printed - hours) > 0.01 + 1e-3 * hours);
  const printing = attempts.filter((other) => hasFailed(other) && !other.mishap);
  return isAlike(failure) && printing.every(isAlike) ? hint : undefined;
}
