import type { Campaign, State } from "../campaign/schema.ts";
import { subtasksOf } from "../campaign/subtasks.ts";
import { write } from "../campaign/write.ts";

export interface ShrinkOptions<Failure> {
  /** Every campaign tried stays inside this subtask. */
  subtask: number;
  /** A campaign's failure if it fails like the smallest so far, or "stop" to end the search. */
  failureOn: (campaign: Campaign, smallest: Failure) => Promise<Failure | undefined | "stop">;
}

/** The smallest failure found by small steps from a first one. No campaign is tried twice. */
export async function shrink<Failure extends { campaign: Campaign }>(
  first: Failure,
  { subtask, failureOn }: ShrinkOptions<Failure>,
): Promise<Failure> {
  const tried = new Set([write(first.campaign)]);
  let smallest = first;
  let before: Failure;
  do {
    before = smallest;
    let candidates = smallerThan(smallest.campaign);
    for (let i = 0; i < candidates.length; i++) {
      const candidate = candidates[i];
      const text = write(candidate);
      if (tried.has(text) || !subtasksOf(candidate).includes(subtask)) continue;
      tried.add(text);

      const outcome = await failureOn(candidate, smallest);
      if (outcome === "stop") return smallest;
      if (!outcome) continue;
      smallest = outcome;
      candidates = smallerThan(smallest.campaign);
      // A step that worked may work again, while those before it have just failed.
      i--;
    }
  } while (smallest !== before);
  return smallest;
}

/** Valid campaigns one step smaller, the largest steps first. */
function smallerThan(campaign: Campaign): Campaign[] {
  const { k, states } = campaign;
  const everywhere = [() => ({ a: 1, b: null }), halved].map((change) => states.map(change));
  const inOneState = states.flatMap((state, i) =>
    smallerStates(state).map((s) => states.with(i, s)),
  );
  return [
    ...fewerStates(campaign, (size) => size > states.length / 8),
    ...everywhere.map((states) => ({ k, states })),
    ...towards(1, k).map((k) => ({ k, states })),
    ...fewerStates(campaign, (size) => size <= states.length / 8),
    ...inOneState.map((states) => ({ k, states })),
  ];
}

/** Drops a run of states, with their votes or without. */
function fewerStates({ k, states }: Campaign, takesSize: (size: number) => boolean): Campaign[] {
  const campaigns: Campaign[] = [];
  for (let size = states.length >> 1; size > 0; size >>= 1) {
    for (let start = 0; takesSize(size) && start + size <= states.length; start += size) {
      const rest = states.toSpliced(start, size);
      campaigns.push({ k: Math.max(1, k - size), states: rest });
      campaigns.push({ k: Math.min(k, rest.length), states: rest });
    }
  }
  return campaigns;
}

function halved({ a, b }: State): State {
  return { a: Math.ceil(a / 2), b: b && Math.ceil(b / 2) };
}

function smallerStates({ a, b }: State): State[] {
  const smallerA = towards(1, a).map((a) => ({ a, b }));
  if (b === null) return smallerA;
  return [
    { a, b: null },
    ...towards(1, a).map((less) => ({ a: less, b: b - a + less })),
    ...smallerA,
    ...towards(a, b).map((b) => ({ a, b })),
  ];
}

/** Values from `least` up to just under `value`: the whole way, half of it, an eighth, one. */
function towards(least: number, value: number): number[] {
  const gap = value - least;
  return [gap, gap >> 1, gap >> 3, Math.min(gap, 1)].filter(Boolean).map((step) => value - step);
}
