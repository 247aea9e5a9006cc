import { BUDGETS } from "../budget.ts";

/**
 * Leaves out the items that make `attempt` fail, given that it fails with them all. Each is found
 * by halving. If the budget ends first, the earliest items are kept, as they are the likeliest.
 */
export async function withoutCulprits<Item, Result>(
  items: Item[],
  attempt: (some: Item[]) => Promise<Result | undefined>,
): Promise<{ kept: Item[]; result: Result } | undefined> {
  let result = await attempt([]);
  if (!result) return undefined;
  let left = items;
  // The first `good` items pass, and the first `bad` fail. Past the end, that is not yet known.
  let [good, bad] = [0, items.length];
  for (let tries = 0; tries < BUDGETS.bisections; tries++) {
    if (bad === good + 1 && good < left.length) {
      left = left.toSpliced(good, 1);
      bad = Infinity;
    }
    if (good === left.length) break;
    const count = Math.min(left.length, Math.ceil((good + bad) / 2));
    const made = await attempt(left.slice(0, count));
    if (made) [good, result] = [count, made];
    else bad = count;
  }
  return { kept: left.slice(0, good), result };
}
