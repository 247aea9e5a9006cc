// Tries every edit of a draft on small cases, to leave the few that are worth a real compile.
import type { Campaign } from "../campaign/schema.ts";
import { freshCases } from "../cases/fresh.ts";
import { generate } from "../cases/generate.ts";
import { suite } from "../cases/suite.ts";
import type { Draft } from "./draft/draft.ts";
import type { Sieve } from "./draft/sieve.ts";
import type { Edit } from "./edit.ts";

/** Edits are sifted so many at a time, so that a likely one does not wait for all the rest. */
const WAVE = 60;
const SMALL = 12;
/** What may be spent on one large case, in the steps of a cubic program. */
const LARGE_CASE_STEPS = 2e8;
const PROBES = 4;
/** Nothing to a cubic program, and too much for an exponential one. */
const MIDDLING = { shape: "b-equals-a", n: 30, k: 30, seed: 1 } as const;

const sizeOf = ({ states }: Campaign): number => states.length;

/** Cases of the kinds that tell most edits from a fix, with the shortest runs first. */
export function siftingCases(subtask: number | undefined, failing: Campaign[]): Campaign[] {
  const small = suite(subtask)
    .map(({ campaign }) => campaign)
    .filter((campaign) => sizeOf(campaign) <= 7);
  const drawn = freshCases(subtask, 1).filter(
    (campaign) => sizeOf(campaign) <= SMALL && campaign.k > 2,
  );
  const mixed = drawn
    .slice(0, 12)
    .flatMap((campaign, index) => [campaign, ...small.slice(index * 7, index * 7 + 1)]);
  const known = failing.toSorted((x, y) => sizeOf(x) - sizeOf(y));
  const [tiny, large] = [true, false].map((isTiny) =>
    known.filter((campaign) => sizeOf(campaign) <= SMALL === isTiny),
  );
  return [...tiny, ...mixed, ...large];
}

/**
 * The edits that pass every case, the likeliest first. `cases` may grow in between. Without a case
 * that the draft itself fails, an edit that does nothing would pass, so none is given.
 */
export async function* survivors(
  { edits }: Draft,
  { passing, baseline, isQuick }: Sieve,
  cases: Campaign[],
  onProgress: (done: number, total: number) => void,
): AsyncGenerator<Edit> {
  let isReproduced = false;
  for (const campaign of cases) isReproduced ||= !(await baseline(campaign)).passes;
  const all = isReproduced ? [...edits.keys()] : [];
  const spent = new Map<Campaign, number>();
  const passesLarge = async (id: number, campaign: Campaign): Promise<boolean> => {
    const steps = Math.max((await baseline(campaign)).steps, sizeOf(campaign) * campaign.k ** 2);
    const before = spent.get(campaign) ?? 0;
    spent.set(campaign, before + Math.min(steps, LARGE_CASE_STEPS / 8));
    return before < LARGE_CASE_STEPS && (await passing([id], campaign)).length > 0;
  };

  // Switching a memo off mends any slip in it on small cases, and such a proof takes long to fail.
  const middling = generate(MIDDLING);
  const slowing: Edit[] = [];
  let wasQuick: boolean | undefined;
  const slowsDown = async (id: number): Promise<boolean> => {
    if (await isQuick(id, middling)) return false;
    wasQuick ??= await isQuick(0, middling);
    return wasQuick;
  };

  for (let done = 0; done < all.length; done += WAVE) {
    onProgress(done, all.length);
    let alive = all.slice(done, done + WAVE);
    const tried = new Set(cases.filter((campaign) => sizeOf(campaign) <= SMALL));
    for (const campaign of tried) alive = await passing(alive, campaign);
    for (const id of alive) {
      let passes = true;
      for (const campaign of cases.filter((campaign) => !tried.has(campaign))) {
        passes &&=
          sizeOf(campaign) <= SMALL
            ? (await passing([id], campaign)).length > 0
            : await passesLarge(id, campaign);
      }
      if (!passes) continue;
      if (await slowsDown(id)) slowing.push(edits.get(id) as Edit);
      else yield edits.get(id) as Edit;
    }
  }
  yield* slowing;
}

/** The edits that put most small cases right and spoil none, as the first of two slips would. */
export async function advances(
  { edits }: Draft,
  { passing, baseline }: Sieve,
  cases: Campaign[],
): Promise<Edit[]> {
  const [passed, failed]: Campaign[][] = [[], []];
  for (const campaign of cases.filter((campaign) => sizeOf(campaign) <= SMALL)) {
    ((await baseline(campaign)).passes ? passed : failed).push(campaign);
  }
  let harmless = [...edits.keys()].filter((id) => Number(edits.get(id)?.cost) < 4);
  for (const campaign of passed.toSorted((x, y) => y.k - x.k).slice(0, 3))
    harmless = await passing(harmless, campaign);

  const gains = new Map<number, number>();
  const probes = failed
    .toSorted((x, y) => x.k - y.k)
    .filter((_, index) => index % Math.ceil(failed.length / PROBES) === 0);
  for (const campaign of [...probes, ...failed.filter((campaign) => !probes.includes(campaign))]) {
    const ids = probes.includes(campaign) ? harmless : [...gains.keys()];
    for (const id of await passing(ids, campaign)) gains.set(id, (gains.get(id) ?? 0) + 1);
  }
  let best = [...gains.keys()];
  for (const campaign of passed) best = await passing(best, campaign);
  const worthOf = (id: number): number => Number(gains.get(id)) - Number(edits.get(id)?.cost);
  return best.sort((x, y) => worthOf(y) - worthOf(x) || x - y).map((id) => edits.get(id) as Edit);
}
