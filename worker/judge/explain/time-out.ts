import type { Campaign } from "../../core/campaign/schema.ts";
import { suite } from "../../core/cases/suite.ts";
import { type Attempt, sizeOf } from "../score/attempt.ts";
import { CLEARLY_OVER } from "../score/trial.ts";
import { TINY } from "./growth/bottleneck.ts";
import { type Inquiry, tryKept } from "./inquiry.ts";

const LARGER_CASES = 2;

/** A time-out that does not hang on the machine's speed, if one can be found. */
export async function clearTimeOut(first: Attempt, inquiry: Inquiry): Promise<Attempt> {
  const isClear = ({ seconds }: Attempt): boolean => seconds >= CLEARLY_OVER * inquiry.timeout;
  // A larger case may have run on first, but a tiny one tells a hang from a slow program.
  const isUnsure = sizeOf(first) <= TINY && !isClear(first);
  const again = isUnsure ? await tryKept(inquiry, first.campaign, CLEARLY_OVER) : first;
  const known = [again, ...inquiry.attempts].find(isClear);
  if (known) return known;

  const heaviest = suite(inquiry.subtask)
    .filter(({ campaign }) => workIn(campaign) > workIn(first.campaign))
    .sort((left, right) => workIn(right.campaign) - workIn(left.campaign));
  for (const { campaign } of heaviest.slice(0, LARGER_CASES)) {
    const result = await tryKept(inquiry, campaign, CLEARLY_OVER);
    if (isClear(result)) return result;
  }
  return first;
}

/** Most programs' work grows with N, with K and with the collaborators on offer. */
function workIn({ k, states }: Campaign): number {
  return states.length * k * (states.length + states.filter(({ b }) => b !== null).length);
}
