import { useEffect, useMemo, useState } from "preact/hooks";
import type { SolveReply } from "../../../worker/core/solver/reply.ts";
import { useLatest } from "../common/use-latest.ts";
import { type ApiError, fetchTeamPlan, type Solved } from "./api.ts";
import { useRequest } from "./use-request.ts";

/** A held arrow key would otherwise use up the minute's requests. */
const SETTLING_MS = 200;

export interface Team {
  /** The count of collaborators asked for, as typed; none for the best. */
  typed: string;
  /** The count of the plan that is on show or on its way, if one was asked for. */
  count?: number;
  /** The plan on show, if it is not the best. */
  other?: SolveReply;
  isWaiting: boolean;
  failure?: ApiError;
  retry: () => void;
}

export function largestTeam({ curve }: Solved): number {
  return curve[curve.length - 1].collaborators;
}

/** The count that a text asks for, if the campaign has a plan with it. */
export function countIn(typed: string, solved: Solved): number | undefined {
  const digits = typed.normalize("NFKC").trim();
  return /^\d+$/.test(digits) && Number(digits) <= largestTeam(solved) ? Number(digits) : undefined;
}

/** Fetches the best plan with the count of collaborators that is asked for. */
export function useTeam(solved: Solved, typed: string): Team {
  const asked = countIn(typed, solved);
  const isBest = asked === undefined || asked === solved.collaborators;
  const { run, cancel, failure } = useRequest();
  const [fetched, setFetched] = useState<SolveReply>();
  const retry = useLatest(() => {
    if (!isBest) run(() => fetchTeamPlan(solved.share, asked), setFetched);
  });
  useEffect(() => {
    if (isBest) return setFetched(undefined);
    const timer = setTimeout(retry, SETTLING_MS);
    return () => {
      clearTimeout(timer);
      cancel();
    };
  }, [asked, solved.share]);

  const other = !isBest && fetched?.share === solved.share ? fetched : undefined;
  const count = failure ? other?.collaborators : asked;
  const isWaiting = !isBest && !failure && other?.collaborators !== asked;
  return useMemo(
    () => ({ typed, count, other, isWaiting, failure, retry }),
    [typed, count, other, isWaiting, failure],
  );
}
