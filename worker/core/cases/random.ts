/** Gives a whole number from `least` to `most`, both included. */
export type Random = (least: number, most: number) => number;

/**
 * A counter passed through MurmurHash3's finaliser. A seed must give the same case in every
 * release, which no library promises.
 */
export function seededRandom(seed: number): Random {
  let counter = seed;
  return (least, most) => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    bits = (bits ^ (bits >>> 16)) >>> 0;
    return least + Math.floor((bits / 2 ** 32) * (most - least + 1));
  };
}

/** Shuffles in place (Fisher–Yates). */
export function shuffle<T>(items: T[], random: Random): T[] {
  for (let i = items.length - 1; i > 0; i--) {
    const j = random(0, i);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}
