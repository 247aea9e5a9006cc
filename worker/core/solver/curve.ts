import type { Lineup } from "./lineup.ts";
import { hoursWith } from "./pass.ts";
import type { CurvePoint, Solution } from "./solution.ts";

const MAX_POINTS = 40;

/** The least time for each count of collaborators, or for about 40 of them if there are more. */
export function curveOf(lineup: Lineup, best: Solution): CurvePoint[] {
  return sampleCounts(lineup.maxCollaborators, best.collaborators).map((count) => ({
    collaborators: count,
    // Rounding must not show a tie as faster than the best.
    hours:
      count === best.collaborators ? best.hours : Math.max(best.hours, hoursWith(lineup, count)),
  }));
}

function sampleCounts(most: number, best: number): number[] {
  if (most < MAX_POINTS) return Array.from({ length: most + 1 }, (_, count) => count);

  const neighbourhood = [best - 1, best, best + 1].filter((count) => count >= 0 && count <= most);
  const last = MAX_POINTS - 4;
  // Denser at the low end, where one more collaborator changes the time most.
  const spread = Array.from({ length: last + 1 }, (_, i) =>
    Math.round(i + (most - last) * (i / last) ** 2),
  );
  return [...new Set([...spread, ...neighbourhood])].sort((left, right) => left - right);
}
