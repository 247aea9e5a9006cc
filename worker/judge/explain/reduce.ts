import { shrink } from "../../core/cases/shrink.ts";
import { type Attempt, hasFailed, sizeOf } from "../score/attempt.ts";
import { CLEARLY_OVER } from "../score/trial.ts";
import { TINY } from "./growth/bottleneck.ts";
import { costOf, type Inquiry, tryKept } from "./inquiry.ts";
import { clearTimeOut } from "./time-out.ts";

const SHRINK_RUNS = 500;
/** Each takes twice the time limit, so only two are afforded. */
const RUNS_PER_TIME_OUT = SHRINK_RUNS / 2;
/** A run that passes with so much memory shows that a crash beside it is one of size. */
const LARGE_MEGABYTES = 256;

/** The smallest input found that fails in the same way. */
export async function reduced(failure: Attempt, inquiry: Inquiry): Promise<Attempt> {
  const start = failure.verdict === "time-out" ? await clearTimeOut(failure, inquiry) : failure;
  return isMatterOfSize(start, inquiry) ? start : shrinkFailure(start, inquiry);
}

/** Shrinking a slow or a large run would only lead to the edge of the limit. A hang is another matter. */
function isMatterOfSize(failure: Attempt, { attempts, timeout }: Inquiry): boolean {
  if (failure.verdict !== "time-out") return failure.verdict === "memory";
  const alike = attempts.filter((other) => !hasFailed(other) && sizeOf(other) >= sizeOf(failure));
  return (
    sizeOf(failure) > TINY ||
    sizeOf(failure) <= 2 ||
    alike.length === 0 ||
    alike.some(({ seconds }) => seconds > timeout / 5)
  );
}

function shrinkFailure(first: Attempt, inquiry: Inquiry): Promise<Attempt> {
  const isHang = first.verdict === "time-out";
  let runsLeft = SHRINK_RUNS;
  return shrink(first, {
    subtask: inquiry.subtask,
    failureOn: async (campaign) => {
      if (runsLeft <= 0) return "stop";
      const result = await tryKept(inquiry, campaign, isHang ? CLEARLY_OVER : 1);
      runsLeft -= result.verdict === "time-out" ? RUNS_PER_TIME_OUT : costOf(result);
      if (first.verdict === "crash" && Number(result.megabytes) > LARGE_MEGABYTES) runsLeft = 0;
      const isOnTheEdge = isHang && result.seconds < CLEARLY_OVER * inquiry.timeout;
      return result.verdict === first.verdict && !isOnTheEdge ? result : undefined;
    },
  });
}
